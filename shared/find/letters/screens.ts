import type { Action } from '../../commands/actions'
import type { Command } from '../../commands/command'
import { BOTH_ROWS, CELLS, COLUMNS, ROWS, SPACE, cellAt, padded } from '../../display/geometry'
import { ascii } from '../../display/text/ascii'
import type { Dialect } from '../../models/dialect'
import { selectNumber } from '../../models/page-command'
import { drawScreen, goToCell } from '../../planner/serial/drawing'
import { bytesFor } from '../candidates'
import { startNumber, type Sample } from './samples'

/** A sample, and the code that the user types for it. */
export interface CodedSample extends Sample {
  readonly code: string
}

export type Screen = readonly CodedSample[]

/** A word that ends in a digit must not run into the next code. */
function widthOf({ code, spelling: { codes } }: CodedSample): number {
  const endsInDigit = /\d/.test(String.fromCharCode(...codes.slice(-1)))
  return code.length + 1 + codes.length + Number(endsInDigit)
}

function perLine(samples: readonly CodedSample[]): number {
  return Math.max(1, Math.floor(COLUMNS / Math.max(...samples.map(widthOf))))
}

/** Puts as many of the samples on each screen as fit. */
export function fillScreens(samples: readonly CodedSample[]): Screen[] {
  const screens: CodedSample[][] = []
  for (const sample of samples) {
    const last = screens.at(-1)
    if (last && last.length < ROWS * perLine([...last, sample])) last.push(sample)
    else screens.push([sample])
  }
  return screens
}

export function bytesOfBlankScreen(dialect: Dialect): number[] {
  const actions: Action[] = dialect.has('clear')
    ? [{ op: 'clear' }]
    : drawScreen(dialect, padded([], CELLS, SPACE))
  return actions.flatMap((action) => bytesFor(dialect, action))
}

/**
 * A display ignores a number that it lacks, and would then show the sample in the code page of the sample before.
 * So the number that it starts with is selected before each other one.
 */
export function bytesOfScreen(dialect: Dialect, row: Command, screen: Screen): number[] {
  const start = startNumber(dialect, row)
  const columns = Math.ceil(screen.length / ROWS)
  const width = Math.floor(COLUMNS / columns)
  const bytes = bytesOfBlankScreen(dialect)
  screen.forEach(({ number, code, spelling }, index) => {
    const line = BOTH_ROWS[Math.floor(index / columns)] ?? ROWS
    const moves = goToCell(dialect, cellAt(1 + (index % columns) * width, line))
    if (number !== screen[index - 1]?.number)
      bytes.push(...selectNumber(row, start), ...(number === start ? [] : selectNumber(row, number)))
    bytes.push(...moves.flatMap((move) => bytesFor(dialect, move)), ...ascii(`${code} `), ...spelling.codes)
  })
  if (dialect.set.writingShowsCursor) bytes.push(...bytesFor(dialect, { op: 'cursor', shape: 'off' }))
  return bytes
}
