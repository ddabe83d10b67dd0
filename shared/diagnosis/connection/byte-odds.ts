import { span, sum } from '../../support/collections'
import { asLatin1 } from '../script'

/** Control codes, the space, digits, vowels and consonants in both cases, codes beyond ASCII, and all the rest. */
const KINDS = [/[^ -\xff]/, / /, /\d/, /[AEIOUY]/, /[A-Z]/, /[aeiouy]/, /[a-z]/, /[\x80-\xff]/, /[^]/]
const KIND_OF = span(0, 0xff).map((byte) => KINDS.findIndex((kind) => kind.test(asLatin1([byte]))))
/** The share of the odds that goes to all bytes of a kind alike, since other traffic has other words. */
const UNSEEN_SHARE = 0.3

const kindOf = (byte: number): number => KIND_OF[byte] ?? 0

/** How likely some bytes are in traffic like a sample: by each byte's kind after the kind before, and by the byte. */
export class ByteOdds {
  private readonly kindBits: number[][]
  private readonly byteBits: number[]

  constructor(sample: Iterable<number>) {
    const pairs = KINDS.map(() => KINDS.map(() => 1))
    const counts = span(0, 0xff).fill(0)
    let before = 0
    for (const byte of sample) {
      const row = pairs[before] ?? []
      before = kindOf(byte)
      row[before] = (row[before] ?? 0) + 1
      counts[byte] = (counts[byte] ?? 0) + 1
    }
    this.kindBits = pairs.map((row) => row.map((count) => -Math.log2(count / sum(row))))
    const ofKind = KINDS.map((_, kind) => counts.filter((__, byte) => kindOf(byte) === kind))
    this.byteBits = counts.map((count, byte) => {
      const peers = ofKind[kindOf(byte)] ?? []
      const seen = (count + 1 / peers.length) / (sum(peers) + 1)
      return -Math.log2((1 - UNSEEN_SHARE) * seen + UNSEEN_SHARE / peers.length)
    })
  }

  /** Each bit more makes these bytes half as likely. Bytes drawn at random need 8 each. */
  surpriseBits(bytes: readonly number[]): number {
    const bitsOf = (byte: number, index: number): number =>
      (this.kindBits[kindOf(bytes[index - 1] ?? 0)]?.[kindOf(byte)] ?? 0) + (this.byteBits[byte] ?? 0)
    return sum(bytes.map(bitsOf))
  }
}
