import { msg } from './messages/message'
import { Refusal } from './errors'

export function hexByte(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0')
}

/** A USB vendor or product id, as lsusb and udev write it: `03f0`. */
export function hexId(id: number): string {
  return id.toString(16).padStart(4, '0')
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => hexByte(byte))

/** A plain loop over a table: a capture may be millions of short stretches, or one very long one. */
function joined(bytes: ArrayLike<number>, separator: string): string {
  const digits = new Array<string | undefined>(bytes.length)
  for (let index = 0; index < bytes.length; index++) digits[index] = HEX_BYTES[bytes[index] ?? 0]
  return digits.join(separator)
}

/** For people: `1B 40`. */
export function spacedHex(bytes: ArrayLike<number>): string {
  return joined(bytes, ' ')
}

/** For programs: `1b40`. */
export function compactHex(bytes: ArrayLike<number>): string {
  return joined(bytes, '').toLowerCase()
}

/** Reads hex as manuals and source code print it: `1B 40`, `1b40`, `0x1B, 0x40`, `[1Bh] [40h]`, `\x1b\x40`. */
export function parseHex(text: string): Uint8Array {
  const words = text.split(/[\s,;[\]{}]+|(?=\\x)/).filter((word) => word !== '')
  const digits = words.map((word) => {
    const bare = word.replace(/^(0x|\\x|\$)|h$/gi, '')
    if (!/^[0-9a-f]+$/i.test(bare)) throw new Refusal(msg('hex.notHex', { word }))
    if (bare.length % 2 !== 0) throw new Refusal(msg('hex.oddDigits', { word }))
    return bare
  })
  return Uint8Array.from(digits.join('').match(/../g) ?? [], (pair) => parseInt(pair, 16))
}
