// A serial wire and its receiver. The product has a model of its own, which this one must not share.

export interface Wire {
  /** The sender's baud rate, divided by the receiver's. */
  readonly speed?: number
  /** The sender has 7 data bits and this parity. The receiver always has 8 and none. */
  readonly parity?: 'even' | 'odd'
  readonly isInverted?: boolean
  /** Idle bits after each byte. */
  readonly gap: number
  /** What the receiver's driver passes on for a byte without a stop bit. */
  readonly onFramingError: 'byte' | 'zero' | 'nothing'
}

const TICKS_IN_BIT = 16
const IDLE_BITS = 24

function frameOf(byte: number, { parity, gap }: Wire): number[] {
  const bits = Array.from({ length: 8 }, (_, index) => (byte >> index) & 1)
  const ones = bits.slice(0, 7).filter(Boolean).length
  if (parity) bits[7] = (ones + Number(parity === 'odd')) % 2
  return [0, ...bits, 1, ...Array(gap).fill(1)]
}

/** What arrives of one write, with an idle wire before and after it. */
export function overWire(bytes: Uint8Array, wire: Wire): Buffer {
  const { speed = 1, isInverted, onFramingError } = wire
  const idle = Array(IDLE_BITS).fill(1)
  const levels = [...idle, ...[...bytes].flatMap((byte) => frameOf(byte, wire)), ...idle]
  const isHigh = (tick) =>
    Boolean(levels[Math.floor((tick * speed) / TICKS_IN_BIT)] ?? 1) !== Boolean(isInverted)
  const received = []
  for (let tick = 1; (tick * speed) / TICKS_IN_BIT < levels.length; tick++) {
    const bitAt = (bit) => Number(isHigh(tick + (bit + 0.5) * TICKS_IN_BIT))
    if (!isHigh(tick - 1) || isHigh(tick) || bitAt(0)) continue
    const byte = [8, 7, 6, 5, 4, 3, 2, 1].reduce((bits, bit) => (bits << 1) | bitAt(bit), 0)
    if (bitAt(9) || onFramingError === 'byte') received.push(byte)
    else if (onFramingError === 'zero') received.push(0)
    tick += 9.5 * TICKS_IN_BIT
  }
  return Buffer.from(received)
}
