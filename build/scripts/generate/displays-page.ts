import { syntaxOf } from '../../../shared/commands/describe'
import { EMULATOR_ASSUMPTIONS } from '../../../shared/emulator/assumptions'
import type { DipGroup, Model } from '../../../shared/models/model'
import { MODELS } from '../../../shared/models/registry'
import { cached, unique } from '../../../shared/support/collections'
import { hexByte } from '../../../shared/support/hex'
import { CHARSETS } from '../../../shared/display/text/charsets'
import { pageName } from '../../../shared/display/text/code-pages'
import { NATIONAL_CODES, NATIONAL_SETS, nationalCharacter } from '../../../shared/display/text/national-sets'
import { ownRows, tablesOf } from './dialects'
import { MANUAL_READINGS } from './manual-readings'
import { code, page, table } from './markdown'
import { commandSetTable, modelTable } from './support-tables'

const DIP_SETTINGS = { commandSet: 'Command set', charset: 'Character set', baud: 'Baud rate' }

function characterSections(): string[] {
  const storing = MODELS.filter((model) => Object.keys(model.charsets).length > 0)
  return [
    '## Character sets',
    'A national set replaces twelve ASCII codes, and a code page fills 80–FF. One chosen by a command lasts until power-off or initialising. The welcome message is always shown in the stored set.',
    table(
      ['National set', ...NATIONAL_CODES.map(hexByte)],
      NATIONAL_SETS.map((set) => [
        code(set),
        ...NATIONAL_CODES.map((byte) => code(nationalCharacter(set, byte) ?? ' ')),
      ]),
    ),
    'A stored set brings its code page:',
    table(
      ['Stored set', ...storing.map(({ name }) => name)],
      CHARSETS.map((charset) => [
        code(charset),
        ...storing.map((model) => pageName(model.charsets[charset]?.page ?? '–')),
      ]),
    ),
    'The numbered pages are the standard IBM ones, and `katakana` is JIS X 0201. The manuals’ tables depart from two of them, so text uses only 80–AF and E0–EF of page 866, which leaves out Ё and ё, and only the letters of page 852.',
  ]
}

function dipTable({ setting, firstSwitch, positions }: DipGroup): string {
  const entries = Object.entries(positions)
  const switches = Array.from(entries[0]?.[1] ?? '', (_, index) => `SW${firstSwitch + index}`)
  return table(
    [DIP_SETTINGS[setting], ...switches],
    entries.map(([value, pattern]) => [
      code(value),
      ...Array.from(pattern, (digit) => (digit === '1' ? 'On' : 'Off')),
    ]),
  )
}

function dipSection({ name, dipSwitches }: Model): string[] {
  return dipSwitches ? [`## DIP switches: ${name}`, ...dipSwitches.groups.map(dipTable)] : []
}

/** Each assumption once, with the commands and models that it covers. */
function commandAssumptions(): string {
  const places = new Map<string, { names: string[]; bytes: string[]; models: string[] }>()
  for (const model of MODELS) {
    for (const row of tablesOf(model).flatMap((set) => ownRows(model, set))) {
      if (!row.assumed) continue
      const place = cached(places, row.assumed, () => ({ names: [], bytes: [], models: [] }))
      place.names.push(row.name)
      place.bytes.push(code(syntaxOf(row)))
      place.models.push(model.name)
    }
  }
  const rows = [...places].map(([assumed, { names, bytes, models }]) => [
    ...[names, bytes, models].map((list) => unique(list).join('<br>')),
    assumed,
  ])
  return table(['Command', 'Bytes', 'Models', 'Assumption'], rows)
}

function modelAssumptions(): string {
  const rows = MODELS.flatMap(({ name, assumptions }) =>
    Object.entries(assumptions).map(([field, assumed]) => [name, code(field), assumed]),
  )
  return table(['Model', 'Field of its definition', 'Assumption'], rows)
}

export function displaysPage(): string {
  return page([
    '# Displays',
    'What each supported display can do. All have 20 columns and 2 rows, and use 8 data bits and 1 stop bit. The [command reference](commands.md) gives the bytes.',
    '**Nothing here was tried on hardware.** The facts come from the manufacturers’ manuals and from traffic recorded from POS programs. Where those are silent, the choice made is listed under [Assumptions](#assumptions).',
    '## Models',
    'A dash means that no way to do it is published.',
    modelTable(),
    ...MODELS.flatMap((model) => [`### ${model.name}`, commandSetTable(model)]),
    ...characterSections(),
    ...MODELS.flatMap(dipSection),
    '## Assumptions',
    '### About a model',
    modelAssumptions(),
    '### About a command',
    commandAssumptions(),
    '### About every display',
    table(['Topic', 'What the emulator does'], Object.entries(EMULATOR_ASSUMPTIONS)),
    '## Misprints in the manuals',
    table(['Printed', 'Read as'], MANUAL_READINGS),
  ])
}
