import type { Command, CommandSet } from '../../../shared/commands/command'
import { argumentNotes, pauseNote, syntaxOf } from '../../../shared/commands/describe'
import type { Model } from '../../../shared/models/model'
import { MODELS } from '../../../shared/models/registry'
import { cached, lowest } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import { hexByte, hexId, spacedHex } from '../../../shared/support/hex'
import { ownRows, tablesOf } from './dialects'
import { code, linkTo, page, table } from './markdown'

const HEADER = ['Bytes', 'Command', 'Arguments', 'Pause after']

const INTRODUCTION = `Every command that Pole Display Studio sends or emulates, by model and command set. Bytes are hex, and what they mean after \`=\` is decimal.

- Bytes from 20 up are text, except where a set takes text only inside a command.
- Send nothing during a pause, which counts from when the last byte has left the wire.
- A *receive only* command is understood by the emulator and never sent.
- † marks a command with an assumption. [Assumptions](assumptions.md) lists those, and the manuals' misprints.`

function cellsOf(row: Command): string[] {
  const remarks = [
    row.endsOnInput && 'until the next byte',
    row.timesWholeCycle && 'the interval covers on and off together',
    row.resets?.includes('glyphs') && 'discards all earlier user characters',
    row.resets?.includes('baud') && 'returns to the factory’s baud rate',
    row.keeps && `keeps the ${row.keeps.join(' and ')}`,
    row.needsOptionalMemory && 'needs the optional EEPROM',
    row.mayAwaitRestart && 'may apply only after a restart',
    row.pauseAfterShownMs && `pause ${row.pauseAfterShownMs} ms after each one that is shown, too`,
    row.capacityUnknown && 'sent just before each use, since the number that the display holds is not known',
    row.returnsToSet && `returns to ${code(row.returnsToSet)}`,
    row.keepsGlyphCodes && `keeps the user characters at ${row.keepsGlyphCodes.map(hexByte).join(', ')}`,
    row.receiveOnly && 'receive only',
  ].filter(Boolean)
  return [
    code(syntaxOf(row)),
    row.name + (remarks.length > 0 ? ` (${remarks.join('; ')})` : '') + (row.assumed ? ' †' : ''),
    argumentNotes(row)
      .map(({ name, accepts }) => `${code(english(name))}: ${english(accepts)}`)
      .join('<br>'),
    pauseNote(row),
  ]
}

function headingOf(model: Model, set: CommandSet): string {
  return `${model.name}: ${set.name}`
}

interface Printed {
  readonly heading: string
  readonly rows: readonly string[][]
}

function without(rows: readonly string[][], others: readonly string[][]): string[][] {
  return rows.filter((row) => !others.some((other) => other.join() === row.join()))
}

/** A set that is much like an earlier model's is given by its differences. */
function commandTable(rows: readonly string[][], earlier: Printed | undefined): string[] {
  const changed = without(rows, earlier?.rows ?? [])
  const lacking = (earlier?.rows ?? []).filter(([bytes]) => !rows.some((row) => row[0] === bytes))
  if (!earlier || changed.length + lacking.length > rows.length / 3) return [table(HEADER, rows)]
  const minus = lacking.length > 0 ? `, without ${lacking.map(([bytes]) => bytes).join(', ')}` : ''
  const base = `As ${linkTo(earlier.heading)}${minus}.`
  return changed.length > 0 ? [`${base} These differ or are added:`, table(HEADER, changed)] : [base]
}

function setNotes(model: Model, set: CommandSet): string {
  if (set === model.systemCommands)
    return 'These work in every set. **Send them to this model only:** other makes give the same frames other meanings.'
  return [
    `Command set ${code(set.id)}${set === model.commandSets[0] ? ', the default' : ''}.`,
    model.allSetsLive && 'The model’s other sets work at the same time.',
    set.framedTextOnly && 'Text counts only inside a command.',
    set.defaultMode && `It starts in ${set.defaultMode} mode.`,
    set.edges === 'terminal' && 'The cursor leaves a full line only with the next character.',
    set.edges === 'scrolls-at-once' &&
      'In that mode a character in the last cell scrolls the screen at once.',
    set.writingShowsCursor && 'Writing text switches the cursor on.',
    set.movesOnlyInOverwrite && 'The cursor obeys movement commands only in overwrite mode.',
    Object.values(set.commands).some(({ op }) => op === 'writeString') &&
      'In string mode only the two string commands, `0C` and `18` are obeyed.',
  ]
    .filter(Boolean)
    .join(' ')
}

function hidSection({ name, hid }: Model): string[] {
  if (!hid) return []
  const { vendorId, productId, only, protocol } = hid
  const opening = `Command set \`hid\`. As vendor ${hexId(vendorId)}, product ${hexId(productId)}${only ? `, on interface ${only.interface} alone` : ''}, the display takes`
  if (protocol.kind === 'stream') {
    const [example = []] = protocol.wrap(Uint8Array.of(0x48, 0x69))
    return [
      `## ${name}: USB HID`,
      `${opening} its serial commands inside output reports of ${example.length} bytes, and answers each with its status. “Hi” is ${code(spacedHex(example).replace(/( 00)+$/, ' 00 …'))}.`,
    ]
  }
  return [
    `## ${name}: USB HID`,
    `${opening} only these feature reports.`,
    table(
      ['Id', 'Report', 'Bytes after the id'],
      protocol.reports.map((report) => [hexByte(report.id), report.name, String(report.length)]),
    ),
  ]
}

export function commandReference(): string {
  const printedBySet = new Map<string, Printed[]>()
  const sections = MODELS.flatMap((model) => [
    ...tablesOf(model).flatMap((set) => {
      const printed = { heading: headingOf(model, set), rows: ownRows(model, set).map(cellsOf) }
      const namesakes = cached(printedBySet, set.id, () => [])
      const earlier = lowest(
        namesakes,
        ({ rows }) => without(rows, printed.rows).length + without(printed.rows, rows).length,
      )
      namesakes.push(printed)
      return [`## ${printed.heading}`, setNotes(model, set), ...commandTable(printed.rows, earlier)]
    }),
    ...hidSection(model),
  ])
  const contents = MODELS.map((model) => [
    model.name,
    [
      ...tablesOf(model).map((set) => linkTo(headingOf(model, set), set.name)),
      ...(model.hid ? [linkTo(`${model.name}: USB HID`, 'USB HID')] : []),
    ].join(', '),
  ])
  return page(['# Command reference', INTRODUCTION, table(['Model', 'Command sets'], contents), ...sections])
}
