import type { Chunk } from '../captures/capture'

/** What was sent to the display, up to this many bytes. */
export function beginningOf(
  chunks: Iterable<Chunk>,
  mostBytes: number,
): { chunks: Chunk[]; isPart: boolean } {
  const kept: Chunk[] = []
  let room = mostBytes
  for (const chunk of chunks) {
    if (chunk.direction === 'read') continue
    if (chunk.channel === 'serial' && room > 0) kept.push({ ...chunk, bytes: chunk.bytes.subarray(0, room) })
    else if (room >= chunk.bytes.length) kept.push(chunk)
    room -= chunk.bytes.length
    if (room < 0) break
  }
  return { chunks: kept, isPart: room < 0 }
}

export function after(chunks: readonly Chunk[], skipped: number): Chunk[] {
  let end = 0
  return chunks.flatMap((chunk) => {
    const start = end
    end += chunk.bytes.length
    return end > skipped ? { ...chunk, bytes: chunk.bytes.subarray(Math.max(0, skipped - start)) } : []
  })
}

export function withBytesChanged(chunks: readonly Chunk[], change: (byte: number) => number): Chunk[] {
  return chunks.map((chunk) => ({ ...chunk, bytes: chunk.bytes.map(change) }))
}
