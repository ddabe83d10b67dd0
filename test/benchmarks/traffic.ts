import type { Action } from '../../shared/commands/actions'
import { optionsOf } from '../../shared/commands/arguments'
import type { Command } from '../../shared/commands/command'
import { encodeCommand } from '../../shared/commands/encoder'
import type { Dialect } from '../../shared/models/dialect'

// Byte streams for the emulator's benchmark. They are seeded, so every run measures the same input.

type Random = (below: number) => number

const ITEMS = ['Coffee', 'Bagel', 'Orange juice', 'Rye bread', 'Tea']
const SHAPE = [0x1e, 0x11, 0x11, 0x1e, 0x14, 0x12, 0x11]

export function seeded(): Random {
  let state = 0x2029
  return (below) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % below
  }
}

function priceLine(label: string, random: Random): number[] {
  const price = (random(10_000) / 100).toFixed(2)
  return Array.from(label.padEnd(20 - price.length) + price, (char) => char.charCodeAt(0))
}

/** An item and a total, in the way that a till would send them in this command set. */
export function sale(dialect: Dialect, random: Random): number[] {
  const lines = [priceLine(ITEMS[random(ITEMS.length)] ?? '', random), priceLine('Total', random)]
  return ([1, 2] as const).flatMap((row) => {
    const codes = lines[row - 1] ?? []
    const text: Action = { op: 'text', codes }
    const ways: Action[][] = [
      [{ op: 'writeLine', row, codes }],
      [{ op: 'writeString', row, codes }],
      [{ op: 'selectRow', row }, text],
      [{ op: 'moveTo', column: 1, row }, text],
      [{ op: 'moveToCell', cell: (row - 1) * 20 }, text],
      [{ op: 'clearRow', row }, text],
    ]
    const way = ways.find((actions) => actions.every((action) => dialect.can(action))) ?? []
    return way.flatMap((action) => dialect.encode(action).bytes)
  })
}

/** The row with random valid arguments. */
export function sample(row: Command, random: Random): number[] {
  const fields: Record<string, unknown> = { op: row.op, ...row.fixed }
  for (const part of row.parts) {
    if (part.kind === 'text')
      fields.codes = part.terminator ? priceLine('Total', random) : new Array(part.max).fill(0x20)
    if (part.kind === 'digits') fields[part.field] = random(part.max + 1)
    if (part.kind === 'glyphs') fields.glyphs = [SHAPE]
    if (part.kind === 'byte') {
      const options = optionsOf(part)
      fields[part.field] = options[random(options.length)]?.value
    }
  }
  return encodeCommand(row, fields as Action) ?? sample(row, random)
}

/** These would make the display ignore what follows, which is cheaper than obeying it. */
const DEAFENING = ['select', 'enable', 'writeString', 'attention', 'switchSet']

export function anyCommand(dialect: Dialect, random: Random): number[] {
  const rows = dialect.commands.filter(({ op }) => !DEAFENING.includes(op))
  const row = rows[random(rows.length)]
  return row ? sample(row, random) : []
}

/** Repeats a block of whole pieces, since making each one anew would take longer than the measurement. */
export function stream(length: number, piece: () => readonly number[], blockLength = 50_000): Uint8Array {
  const block: number[] = []
  while (block.length < blockLength) block.push(...piece())
  const whole = new Uint8Array(length + block.length)
  whole.set(block)
  for (let at = block.length; at < length; at += block.length) whole.copyWithin(at, 0, block.length)
  return whole.subarray(0, length)
}
