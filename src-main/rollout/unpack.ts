import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { msg } from '../../shared/support/messages/message'
import { Refusal } from '../../shared/support/errors'
import { SIZE_LIMITS } from '../../shared/support/limits'

/** Deflate packs about a thousand to one at most, so one slice cannot go far past the limit. */
const SLICE_BYTES = 4096

/** Counts bytes, and refuses once they are too many. */
export function sizeMeter(): (size: number) => void {
  let total = 0
  return (size) => {
    total += size
    if (total > SIZE_LIMITS.sheet)
      throw new Refusal(msg('sheet.tooBigUnpacked', { limit: SIZE_LIMITS.sheet / 2 ** 20 }))
  }
}

/** Some Windows programs write a zip's names with backslashes, or with a slash in front. */
function usualName(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\.?\//, '')
}

/** The files of a zip. Their declared sizes are checked before inflating, and the true ones during it. */
export function unpack(zip: Uint8Array): Record<string, Uint8Array> {
  const countDeclared = sizeMeter()
  unzipSync(zip, {
    filter({ originalSize }) {
      countDeclared(originalSize)
      return false
    },
  })

  const countInflated = sizeMeter()
  const files = new Map<string, Uint8Array>()
  const stream = new Unzip((file) => {
    const chunks: Uint8Array[] = []
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error
      countInflated(chunk.length)
      chunks.push(chunk)
      if (isLast) files.set(usualName(file.name), Buffer.concat(chunks))
    }
    file.start()
  })
  stream.register(UnzipInflate)
  for (let start = 0; start < zip.length; start += SLICE_BYTES)
    stream.push(zip.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= zip.length)
  return Object.fromEntries(files)
}
