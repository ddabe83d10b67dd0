import { OVERWRITE, type Action } from '../commands/actions'
import { CR } from '../commands/arguments'
import { CELLS, COLUMNS, cellAt } from '../display/geometry'
import { ascii } from '../display/text/ascii'
import { Emulator } from '../emulator/emulator'
import type { Dialect } from '../models/dialect'
import { isGeneric } from '../models/registry'
import { moveToCell } from '../planner/serial/drawing'
import { groupsOf, lowest, span, unique } from '../support/collections'
import { bytesFor } from './candidates'
import type { PictureTest } from './search'

// Each way of placing the cursor writes a letter of its own on the lower line, and returns to the upper one. What a
// display makes of the other sets' commands stays on the upper line, where the title then covers it.

const TITLE = 'COMMAND SET'
const LETTERS = 'ABCDEFGHKLMN'
/** Another set's command may have reset the display. */
const SETTLE_MS = 100

const WAYS_TO_CLEAR: readonly Action[] = [
  { op: 'clear' },
  { op: 'clearRange', first: 0, last: CELLS - 1 },
  { op: 'resetLines', lines: 'both' },
  { op: 'initialise' },
]

function moveBytes(dialect: Dialect, cell: number): readonly number[] {
  return bytesFor(dialect, moveToCell(dialect, cell))
}

function blankScreen(dialect: Dialect): number[] {
  return [
    ...bytesFor(
      dialect,
      WAYS_TO_CLEAR.find((way) => dialect.can(way)),
    ),
    ...bytesFor(dialect, dialect.set.movesOnlyInOverwrite ? OVERWRITE : undefined),
    ...moveBytes(dialect, 0),
  ]
}

function plainLetters(plain: readonly Dialect[], candidates: readonly Dialect[]): number[][] {
  const rows = candidates.flatMap(({ commands }) => commands)
  const leadBytes = new Set(rows.map(({ prefix }) => prefix[0]))
  const startsWithWholeCommand = (dialect: Dialect): boolean =>
    rows.some(
      ({ prefix, parts }) => prefix.length + parts.length === 1 && prefix[0] === moveBytes(dialect, 0)[0],
    )
  // Epson's first byte clears some other displays, so it goes before their letter does.
  const movers = groupsOf(plain, (dialect) => String(moveBytes(dialect, 0)))
    .map(([first]) => first)
    .filter((dialect) => moveBytes(dialect, 0).length > 0)
    .sort((a, b) => Number(startsWithWholeCommand(b)) - Number(startsWithWholeCommand(a)))

  const taken: number[] = []
  return movers.map((dialect, index) => {
    // A column's number is a control code to a display that does not know the command.
    const risk = (cell: number): number =>
      moveBytes(dialect, cell).filter((byte) => leadBytes.has(byte)).length
    const cells = span(cellAt(1, 2), cellAt(COLUMNS - 1, 2))
    const cell = lowest(cells, (each) => 2 * risk(each) + Number(taken.includes(each))) ?? COLUMNS
    taken.push(cell)
    return [...moveBytes(dialect, cell), LETTERS.charCodeAt(index), ...moveBytes(dialect, 0)]
  })
}

/** One screen that looks different in each family of command sets. It stores nothing. */
export function commandSetPicture(candidates: readonly Dialect[]): PictureTest {
  const plain = candidates.filter(({ set }) => !set.framedTextOnly)
  const framed = groupsOf(
    candidates.filter(({ set }) => set.framedTextOnly),
    ({ set }) => set.id,
  )
  const distinct = (all: readonly (readonly number[])[]): (readonly number[])[] =>
    groupsOf(all, String).map(([first]) => first)

  const letters = plainLetters(plain, candidates)
  const frames = framed.flatMap(([dialect], index) => [
    bytesFor(dialect, { op: 'writeLine', row: 1, codes: ascii(TITLE) }),
    bytesFor(dialect, { op: 'writeLine', row: 2, codes: [LETTERS.charCodeAt(letters.length + index)] }),
  ])
  const withoutReturn = plain.filter((dialect) => !dialect.can({ op: 'move', to: 'line-start' }))
  const toLineStart = [...distinct(withoutReturn.map((dialect) => moveBytes(dialect, 0))).flat(), CR]
  const chunks = [
    ...[...distinct(plain.map(blankScreen)), ...letters, ...frames].map((bytes) => [
      ...bytes,
      ...toLineStart,
    ]),
    ascii(TITLE.padEnd(COLUMNS - 1)),
  ].map((bytes) => ({ bytes: Uint8Array.from(bytes), waitMs: SETTLE_MS }))

  const screens = candidates.map((dialect) => {
    const emulator = new Emulator(dialect)
    for (const { bytes } of chunks) emulator.write(bytes)
    return { dialect, frame: emulator.frame() }
  })
  const looks = groupsOf(screens, ({ frame }) => frame.lines[1]).map((group) => {
    const shown = group.map(({ dialect }) => dialect)
    // A generic model has less than any display of its kind, and so may look unlike them all.
    const generic = candidates.filter(
      ({ model, set }) => isGeneric(model) && shown.some((other) => other.set.id === set.id),
    )
    return { frame: group[0].frame, fits: unique([...shown, ...generic]).map((dialect) => ({ dialect })) }
  })
  return { topic: 'commandSet', chunks, looks }
}
