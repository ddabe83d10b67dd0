import type { Command } from '../../commands/command'
import type { Repertoire } from '../../display/text/charsets'
import { cellFor } from '../characters'
import { editableGlyphs, shareGlyphs, useRepertoire, type Machine } from '../state'
import type { Handlers } from './handler'

function afterGlyphChange(machine: Machine, command: Command | undefined): void {
  const { ram, eeprom, dialect } = machine
  // Such a display has one glyph memory, so the two share it rather than copy it for each glyph.
  if ((command ?? dialect.row('defineGlyphs'))?.stored) eeprom.glyphs = ram.glyphs
  if (dialect.model.glyphSlotsBelow)
    ram.cells = ram.cells.map((cell) => (cell.glyph ? cellFor(machine, cell.code) : cell))
}

function select(machine: Machine, change: Partial<Repertoire>, command?: Command): void {
  const { ram, eeprom } = machine
  const { national = ram.repertoire.national, page = ram.repertoire.page } = change
  useRepertoire(machine, { national, page })
  if (command?.stored) eeprom.repertoire = { ...eeprom.repertoire, ...change }
}

export const characterHandlers = {
  national: (machine, { set }, command) => select(machine, { national: set }, command),
  page: (machine, { page }, command) => select(machine, { page }, command),
  defineGlyphs(machine, { first, glyphs }, command) {
    glyphs.forEach((glyph, index) => editableGlyphs(machine.ram).set(first + index, glyph))
    if (command?.enablesGlyphs) machine.ram.glyphsOn = true
    afterGlyphChange(machine, command)
  },
  deleteGlyph(machine, { code }, command) {
    if (machine.ram.glyphs.has(code)) editableGlyphs(machine.ram).delete(code)
    afterGlyphChange(machine, command)
  },
  useGlyphs({ ram }, { on }) {
    ram.glyphsOn = on
  },
  storeGlyphs({ ram, eeprom }) {
    eeprom.glyphs = ram.glyphs
    shareGlyphs(ram, eeprom.glyphs)
  },
  restoreGlyphs({ ram, eeprom }) {
    shareGlyphs(ram, eeprom.glyphs)
  },
} satisfies Partial<Handlers>
