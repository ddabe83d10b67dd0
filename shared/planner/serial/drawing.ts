import type { Action, Direction } from '../../commands/actions'
import { BOTH_ROWS, SPACE, cellAt, columnOf, padded, rowOf, rowSlice, type Row } from '../../display/geometry'
import type { UserGlyph } from '../../display/glyph'
import type { Dialect } from '../../models/dialect'
import type { ScreenCodes } from '../content'

export function moveToCell(dialect: Dialect, cell: number): Action | undefined {
  const ways: Action[] = [
    { op: 'moveTo', column: columnOf(cell), row: rowOf(cell) },
    { op: 'moveToCell', cell },
  ]
  // The set's own command comes first in the table, where several sets are live.
  const first = dialect.commands.find(({ op }) => ways.some((way) => way.op === op) && dialect.has(op))
  return ways.find((way) => way.op === first?.op)
}

/** In one step where the set can place the cursor, or else from home. Nothing where it can do neither. */
export function goToCell(dialect: Dialect, cell: number): Action[] {
  const placed = moveToCell(dialect, cell)
  if (placed) return [placed]
  const steps: Direction[] = [
    'home',
    ...padded([], rowOf(cell) - 1, 'down' as const),
    ...padded([], columnOf(cell) - 1, 'right' as const),
  ]
  const moves = steps.map((to): Action => ({ op: 'move', to }))
  return moves.every((move) => dialect.can(move)) ? moves : []
}

function startOfRow(dialect: Dialect, row: Row): Action[] {
  const moves = goToCell(dialect, cellAt(1, row))
  return moves.length > 0 ? moves : [{ op: 'clearRow', row }]
}

function writeText(dialect: Dialect, codes: ScreenCodes): Action[] {
  const text: Action = { op: 'text', codes }
  return dialect.set.writingShowsCursor ? [text, { op: 'cursor', shape: 'off' }] : [text]
}

function cutText(codes: ScreenCodes, glyphs: readonly UserGlyph[]): Action[] {
  const end = codes.findIndex((code) => glyphs.some((glyph) => glyph.code === code)) + 1
  if (end === 0) return codes.length > 0 ? [{ op: 'text', codes }] : []
  return [{ op: 'text', codes: codes.slice(0, end), endsInGlyph: true }, ...cutText(codes.slice(end), glyphs)]
}

/** Cuts text after each of these user characters, so that a display that needs a pause there gets it. */
export function cutAfterGlyphs(actions: readonly Action[], glyphs: readonly UserGlyph[]): Action[] {
  return actions.flatMap((action) => (action.op === 'text' ? cutText(action.codes, glyphs) : action))
}

/** The user characters that are defined in the middle of this text, and so need no definition before it. */
export function definedInText(
  dialect: Dialect,
  glyphs: readonly UserGlyph[],
  screen: ScreenCodes = [],
): UserGlyph[] {
  return dialect.row('defineGlyphs')?.capacityUnknown
    ? glyphs.filter(({ code }) => screen.includes(code))
    : []
}

/** Gives text the pauses that its user characters need. A display that may hold only one gets each just in time. */
export function withGlyphs(
  dialect: Dialect,
  actions: readonly Action[],
  glyphs: readonly UserGlyph[],
): Action[] {
  return cutAfterGlyphs(actions, glyphs).flatMap((action): Action[] => {
    if (action.op !== 'text') return [action]
    const [glyph] = definedInText(dialect, glyphs, action.codes)
    if (!glyph) return [action]
    return [
      { op: 'text', codes: action.codes.slice(0, -1) },
      { op: 'defineGlyphs', first: glyph.code, glyphs: [glyph.dots] },
      { op: 'useGlyphs', on: true },
      { ...action, codes: [glyph.code] },
    ]
  })
}

export function drawRow(dialect: Dialect, screen: ScreenCodes, row: Row): Action[] {
  const codes = rowSlice(screen, row)
  if (dialect.set.framedTextOnly) return [{ op: 'writeLine', row, codes }]
  return [...startOfRow(dialect, row), ...writeText(dialect, codes)]
}

/** Fills the screen of a display that is in overwrite mode, and does not leave it in string mode. */
export function drawScreen(dialect: Dialect, screen: ScreenCodes): Action[] {
  if (dialect.set.wrapIsDocumented) return [{ op: 'clear' }, ...writeText(dialect, screen)]
  // In an untested set the last cell may scroll the screen. It is blank after the reset, so a space is left out.
  const cells = dialect.set.testedInstead && screen.at(-1) === SPACE ? screen.slice(0, -1) : screen
  return BOTH_ROWS.flatMap((row) => drawRow(dialect, cells, row))
}

/** Writing this many unchanged cells again costs no more than placing the cursor. */
const BRIDGED_GAP = 3

/** Turns one screen into another, sending only what differs. */
export function drawChanges(dialect: Dialect, from: ScreenCodes, to: ScreenCodes): Action[] {
  const runs: { first: number; last: number }[] = []
  to.forEach((code, cell) => {
    if (code === from[cell]) return
    const run = runs.at(-1)
    if (run && rowOf(run.last) === rowOf(cell) && cell - run.last - 1 <= BRIDGED_GAP) run.last = cell
    else runs.push({ first: cell, last: cell })
  })
  if (!moveToCell(dialect, 0)) {
    return BOTH_ROWS.filter((row) => runs.some(({ first }) => rowOf(first) === row)).flatMap((row) =>
      drawRow(dialect, to, row),
    )
  }
  return runs.flatMap(({ first, last }) =>
    [moveToCell(dialect, first) ?? [], writeText(dialect, to.slice(first, last + 1))].flat(),
  )
}
