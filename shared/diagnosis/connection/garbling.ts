import { levelsOf, sample } from '../../display/uart'
import { ByteOdds } from './byte-odds'
import { usualTraffic } from './usual-traffic'

// A wrong baud rate loses bits, so it cannot be undone. The test runs the other way: usual traffic goes through
// each wrong connection, and the one whose bytes are most like the captured ones explains them.

export type Garbling = 'faster' | 'slower' | 'inverted'

interface WrongConnection {
  readonly garbling: Garbling
  /** The sender's baud rate, where the receiver's is 1. */
  readonly speed: number
  /** Idle bits after each byte. */
  readonly gap: number
}

const RATIOS = [1.5, 2, 3, 4, 6, 12]
const WRONG_CONNECTIONS: readonly WrongConnection[] = [0, 2].flatMap((gap) => [
  ...RATIOS.map((ratio) => ({ garbling: 'faster', speed: ratio, gap }) as const),
  ...RATIOS.map((ratio) => ({ garbling: 'slower', speed: 1 / ratio, gap }) as const),
  { garbling: 'inverted', speed: 1, gap } as const,
])

/** A wrong connection is this much less likely beforehand than a right one. */
const HANDICAP_BITS = 6
/** One explanation is named over another only if it is about 60 times as likely. */
const CLEAR_LEAD_BITS = 6
/** Real traffic is not the usual traffic, so the odds of many bytes are trusted only this far for each. */
const LEAD_BITS_A_BYTE = 0.7

function received(bytes: Uint8Array, { garbling, speed, gap }: WrongConnection): number[] {
  const idle = Array<number>(gap).fill(1)
  const sent = [...bytes].flatMap((byte) => [...levelsOf(Uint8Array.of(byte), 'none'), ...idle])
  const levels = garbling === 'inverted' ? sent.map((level) => 1 - level) : sent
  const line = { baud: 1, parity: 'none' } as const
  return [false, true].flatMap((restartsOnLow) =>
    sample(levels, speed, { line, restartsOnLow }).map(({ byte }) => byte),
  )
}

let intactOdds: ByteOdds | undefined
let garbledOdds: { garbling: Garbling; odds: ByteOdds }[] | undefined

export function bitsIfIntact(bytes: readonly number[]): number {
  return (intactOdds ??= new ByteOdds(usualTraffic())).surpriseBits(bytes)
}

/**
 * `garbled` says that the connection is wrong, but not how. `doubtful` bytes are too few to tell.
 * `creditBits` is what else speaks for a right connection.
 */
export function judgeGarbling(
  bytes: readonly number[],
  creditBits: number,
): Garbling | 'garbled' | 'doubtful' | 'intact' {
  if (!garbledOdds) {
    const traffic = usualTraffic()
    garbledOdds = WRONG_CONNECTIONS.map((wrong) => ({
      ...wrong,
      odds: new ByteOdds(received(traffic, wrong)),
    }))
  }
  const ranked = garbledOdds
    .map(({ garbling, odds }) => ({ garbling, bits: odds.surpriseBits(bytes) }))
    .sort((a, b) => a.bits - b.bits)
  const [best] = ranked
  const randomBits = 8 * bytes.length
  const lead = bitsIfIntact(bytes) - HANDICAP_BITS - creditBits - Math.min(best?.bits ?? Infinity, randomBits)
  if (!best || lead <= 0) return 'intact'
  if (lead < CLEAR_LEAD_BITS) return 'doubtful'
  const rivalBits = Math.min(
    randomBits,
    ranked.find(({ garbling }) => garbling !== best.garbling)?.bits ?? Infinity,
  )
  return rivalBits - best.bits > CLEAR_LEAD_BITS + LEAD_BITS_A_BYTE * bytes.length ? best.garbling : 'garbled'
}
