import type { LineSettings, Parity } from './line-settings'

// A serial receiver, bit by bit. At another baud rate or parity it gets other bytes than were sent.

const DATA_BITS = 8
const IDLE = 1
/** A receiver looks at the line 16 times in each bit, so on average it sees an edge this late. */
const EDGE_DELAY_BITS = 1 / 32

/** The ways in which real receivers differ. */
export interface Receiver {
  readonly line: LineSettings
  /** 0.02 is a clock that runs 2 % fast. */
  readonly clockError?: number
  /** Takes a missing stop bit for the next start bit, as a 16550 does. Others wait for a falling edge. */
  readonly restartsOnLow?: boolean
}

export interface ReceivedByte {
  readonly byte: number
  /** Its parity or stop bit was wrong. Firmware keeps such a byte, drops it, or shows `?` for it. */
  readonly faulty: boolean
  /** When it was complete, counted from the first bit sent. */
  readonly atMs: number
}

export function parityBit(byte: number, parity: Exclude<Parity, 'none'>): number {
  if (parity === 'mark' || parity === 'space') return parity === 'mark' ? 1 : 0
  let bit = parity === 'odd' ? 1 : 0
  for (let rest = byte; rest > 0; rest >>= 1) bit ^= rest & 1
  return bit
}

/** The level of the line in each bit's time, for bytes that follow one another without a gap. */
export function levelsOf(bytes: Uint8Array, parity: Parity): number[] {
  const levels: number[] = []
  for (const byte of bytes) {
    levels.push(0)
    for (let bit = 0; bit < DATA_BITS; bit++) levels.push((byte >> bit) & 1)
    if (parity !== 'none') levels.push(parityBit(byte, parity))
    levels.push(IDLE)
  }
  return levels
}

/** What a receiver makes of these levels, sent at `baud`. Times are counted in the sender's bits. */
export function sample(levels: readonly number[], baud: number, receiver: Receiver): ReceivedByte[] {
  const { line, clockError = 0, restartsOnLow } = receiver
  const bitLength = baud / (line.baud * (1 + clockError))
  const stopBit = DATA_BITS + (line.parity === 'none' ? 1 : 2)
  const levelAt = (time: number): number => levels[Math.floor(time)] ?? IDLE
  const middleOf = (start: number, bit: number): number => start + (bit + 0.5 + EDGE_DELAY_BITS) * bitLength

  function fallingEdgeAfter(time: number): number {
    let edge = Math.floor(time) + 1
    while (edge < levels.length && !(levelAt(edge - 1) === IDLE && levelAt(edge) === 0)) edge++
    return edge
  }

  const received: ReceivedByte[] = []
  for (let start = 0; start < levels.length;) {
    // A start bit that is over by its middle is taken for noise.
    if (levelAt(middleOf(start, 0)) === IDLE) {
      start = fallingEdgeAfter(middleOf(start, 0))
      continue
    }
    let byte = 0
    for (let bit = 0; bit < DATA_BITS; bit++) byte |= levelAt(middleOf(start, bit + 1)) << bit
    const end = middleOf(start, stopBit)
    const isFramed = levelAt(end) === IDLE
    const parityFits =
      line.parity === 'none' || parityBit(byte, line.parity) === levelAt(middleOf(start, stopBit - 1))
    received.push({ byte, faulty: !isFramed || !parityFits, atMs: (end * 1000) / baud })
    start = !isFramed && restartsOnLow ? start + stopBit * bitLength : fallingEdgeAfter(end)
  }
  return received
}

export function overWire(bytes: Uint8Array, sender: LineSettings, receiver: Receiver): ReceivedByte[] {
  return sample(levelsOf(bytes, sender.parity), sender.baud, receiver)
}
