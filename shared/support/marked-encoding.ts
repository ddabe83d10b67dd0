export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be'

const HEAD_BYTES = 1024

/** The encoding that a file declares: by a byte-order mark, or by the zero bytes of UTF-16. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [first, second, third] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  // Whatever the script, spaces, digits and line ends have a zero as their high byte.
  const head = bytes.subarray(0, HEAD_BYTES)
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const even = zerosAt(0)
  const odd = zerosAt(1)
  if (Math.abs(even - odd) <= head.length / 32) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}
