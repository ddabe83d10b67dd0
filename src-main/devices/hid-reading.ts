import type { Progress } from '../../shared/devices/run'
import { SPACE } from '../../shared/display/geometry'
import type { UserGlyph } from '../../shared/display/glyph'
import { FONT_FLAG, REPORT, fontReport, glyphInFontReport } from '../../shared/commands/hid/posua-reports'
import { msg } from '../../shared/support/messages/message'
import { span } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import type { Link } from '../transports/link'

export async function readReport(link: Link, id: number): Promise<Uint8Array> {
  if (!link.read) throw new Refusal(msg('hid.readNeedsHid'))
  return link.read(id)
}

/** Every user character that has a lit dot. The display cannot say which codes are defined. */
export async function readGlyphs(
  link: Link,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<UserGlyph[]> {
  await readReport(link, REPORT.status)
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
    await link.write(fontReport(FONT_FLAG.read, code))
    const dots = glyphInFontReport(await readReport(link, REPORT.font))
    if (dots.some(Boolean)) glyphs.push({ code, dots })
  }
  return glyphs
}
