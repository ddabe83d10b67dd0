import type { Progress } from '../../shared/devices/run'
import { SPACE } from '../../shared/display/geometry'
import type { UserGlyph } from '../../shared/display/glyph'
import { msg } from '../../shared/support/messages/message'
import { span } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import type { FeatureReports, Link } from '../transports/link'

function featuresOf({ features }: Link): FeatureReports {
  if (features) return features
  throw new Refusal(msg('hid.readNeedsHid'))
}

export async function readReport(link: Link, id: number): Promise<Uint8Array> {
  return featuresOf(link).read(id)
}

/** Every user character that has a lit dot. The display cannot say which codes are defined. */
export async function readGlyphs(
  link: Link,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<UserGlyph[]> {
  const { protocol, read } = featuresOf(link)
  await read(protocol.ready.reportId)
  const codes = span(SPACE, 0xff)
  const glyphs: UserGlyph[] = []
  for (const [stepsDone, code] of codes.entries()) {
    if (signal?.aborted) break
    onProgress?.({
      stepsDone,
      steps: codes.length,
      label: msg('hid.reading'),
      fraction: stepsDone / codes.length,
    })
    const request = protocol.requestGlyph(code)
    await link.write(request)
    const dots = protocol.glyphIn(await read(request[0] ?? 0))
    if (dots.some(Boolean)) glyphs.push({ code, dots })
  }
  return glyphs
}
