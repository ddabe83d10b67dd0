import type { Codes } from '../commands/actions'
import { BLANK, USER_CHARACTER, literalCell, type Cell } from './cells'
import type { Machine } from './state'

const SLOT_COUNT = 8

/** What a code looks like if written now. */
export function cellFor({ ram, dialect }: Machine, code: number): Cell {
  if (code < (dialect.model.glyphSlotsBelow ?? 0)) {
    const slot = code % SLOT_COUNT
    return { code: slot, char: USER_CHARACTER, glyph: ram.glyphs.get(slot) ?? [] }
  }
  const glyph = ram.glyphsOn ? ram.glyphs.get(code) : undefined
  const cell = glyph ? { code, char: USER_CHARACTER, glyph } : (ram.rom[code] ?? literalCell(code))
  if (!ram.reverse) return cell
  const { char, isUncertain, isDisputed } = cell
  return { code, char, glyph, reverse: true, isUncertain, isDisputed }
}

export function cellsFor(machine: Machine, codes: Codes, length = codes.length): Cell[] {
  const cells = new Array<Cell>(Math.max(codes.length, length))
  for (let index = 0; index < cells.length; index++)
    cells[index] = index < codes.length ? cellFor(machine, codes[index] ?? 0) : BLANK
  return cells
}
