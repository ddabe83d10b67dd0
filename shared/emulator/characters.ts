import type { Codes } from '../commands/actions'
import { padded } from '../display/geometry'
import { BLANK, USER_CHARACTER, type Cell } from './cells'
import type { Machine } from './state'

const SLOT_COUNT = 8

/** What a code looks like if written now. */
export function cellFor({ ram, dialect }: Machine, code: number): Cell {
  if (code < (dialect.model.glyphSlotsBelow ?? 0)) {
    const slot = code % SLOT_COUNT
    return { code: slot, char: USER_CHARACTER, glyph: ram.glyphs.get(slot) ?? [] }
  }
  const glyph = ram.glyphsOn ? ram.glyphs.get(code) : undefined
  const cell = glyph ? { code, char: USER_CHARACTER, glyph } : (ram.rom[code] ?? BLANK)
  return ram.reverse ? { code, char: cell.char, glyph, reverse: true } : cell
}

export function cellsFor(machine: Machine, codes: Codes, length = codes.length): Cell[] {
  return padded(
    codes.map((code) => cellFor(machine, code)),
    length,
    BLANK,
  )
}
