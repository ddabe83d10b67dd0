import type { Action } from '../../commands/actions'
import { CELLS, COLUMNS, columnOf, rowOf } from '../../display/geometry'
import type { Emulator } from '../../emulator/emulator'
import { capabilitiesOf } from '../../models/capabilities'
import type { Dialect } from '../../models/dialect'
import { literalCell } from '../../emulator/cells'
import { msg, phrase, type Message } from '../../support/messages/message'
import { codesOf } from '../entry'
import type { Check } from './hint'
import { displayFor, hexOf, inPlaceOf, play, screensOf, textOn, writes, type Step } from './script'

// The right characters in the wrong place.

const OVERWRITE: Action = { op: 'setMode', mode: 'overwrite', lines: 'both' }
const CLEAR: Action = { op: 'clear' }
/** Fewer may be a program changing only the characters that differ. */
const SHORTEST_MESSAGE = 3

function isMove({ action, ignored }: Step, to: string): boolean {
  return !ignored && action?.op === 'move' && action.to === to
}

function isPlainText(step: Step | undefined): boolean {
  return step?.action?.op === 'text' && writes(step)
}

function charactersOf({ ram }: Emulator, { action }: Step): string {
  return codesOf(action)
    .map((code) => (ram.rom[code] ?? literalCell(code)).char)
    .join('')
}

export const checkLineFeed: Check = (script) => {
  const { steps } = script
  const display = displayFor(script)
  let cause: 'bare' | 'afterFullLine' | undefined
  let hasWrapped = false
  const corrected = steps.flatMap((step, index) => {
    const { cursor, modes, scrollPending } = display.ram
    const isLineFeed = isMove(step, 'down') && step.bytes?.length === 1
    const next = steps[index + 1]
    const goesOn =
      isPlainText(next) || (next !== undefined && isMove(next, 'line-start') && isPlainText(steps[index + 2]))
    let meant = [step]
    if (isLineFeed && goesOn && hasWrapped && modes[2] === 'overwrite') {
      cause ??= 'afterFullLine'
      meant = []
    } else if (
      isLineFeed &&
      isPlainText(next) &&
      isPlainText(steps[index - 1]) &&
      (columnOf(cursor) > 1 || scrollPending)
    ) {
      cause = 'bare'
      meant = [inPlaceOf(step, { op: 'move', to: 'line-start' }), step]
    }
    for (const each of meant) play(display, each)
    if (!isMove(step, 'line-start'))
      hasWrapped = isPlainText(step) && rowOf(cursor) === 1 && display.ram.cursor === COLUMNS
    return meant
  })
  return cause && { hints: [{ id: 'line-feed', message: msg(`hint.lineFeed.${cause}`) }], steps: corrected }
}

function withoutScrolling(steps: readonly Step[]): Step[] {
  return steps.flatMap((step, index) => {
    const op = step.action?.op
    const mayScroll = op === 'setMode' || op === 'initialise' || op === 'resetLines'
    const overwrite = inPlaceOf(step, OVERWRITE)
    return mayScroll ? [step, overwrite] : index === 0 ? [overwrite, step] : step
  })
}

function scrollAdvice(dialect: Dialect, steps: readonly Step[]): { sentence: Message; isMendable: boolean } {
  const hex = hexOf(dialect, OVERWRITE)
  const setsMode = steps.some(({ action }) => action?.op === 'setMode' || action?.op === 'initialise')
  return {
    sentence: hex ? msg('hint.scroll.overwrite', { hex }) : msg('hint.scroll.writeLess'),
    isMendable: !setsMode && capabilitiesOf(dialect).modes.includes('overwrite'),
  }
}

/** A ticker scrolls on purpose. It is a mistake only where the whole of a screen would have fitted without it. */
export const checkScrollMode: Check = (script) => {
  const display = displayFor(script)
  const lost = screensOf(script.steps).find((screen) => {
    const still = display.fork()
    const words: string[] = []
    for (const step of withoutScrolling(screen)) play(still, step)
    for (const step of screen) {
      if (isPlainText(step)) words.push(...(charactersOf(display, step).match(/\S+/g) ?? []))
      play(display, step)
    }
    const missingOn = (text: string): number => words.filter((word) => !text.includes(word)).length
    const length = screen.reduce((total, { action }) => total + codesOf(action).length, 0)
    // One character too many spoils the first word either way, and scrolls a whole line away.
    const unavoidable = length === CELLS + 1 ? 1 : 0
    const missing = missingOn(textOn(still))
    return !display.ram.scrollWindow && missing <= unavoidable && missingOn(textOn(display)) > missing
  })
  if (!lost) return undefined
  const { sentence, isMendable } = scrollAdvice(script.dialect, script.steps)
  const cause = msg('hint.scroll', {
    mode: display.ram.modes[1] === 'horizontal-scroll' ? 'horizontal' : 'vertical',
  })
  return {
    hints: [
      {
        id: 'scroll-mode',
        message: phrase([cause, sentence]),
        mend: isMendable ? { displayMode: 'overwrite' } : undefined,
      },
    ],
    steps: withoutScrolling(script.steps),
  }
}

/** A message that runs on from the one before, or round the screen and over itself. */
function runsOn(display: Emulator, step: Step, previous: Step | undefined): boolean {
  const { cursor, modes } = display.ram
  const { length } = codesOf(step.action)
  const isAppended =
    step.followsRest && isPlainText(previous) && length >= SHORTEST_MESSAGE && columnOf(cursor) > 1
  return modes[rowOf(cursor)] === 'overwrite' && (isAppended || (length > CELLS && length % COLUMNS !== 0))
}

export const checkClearing: Check = (script) => {
  const display = displayFor(script)
  const everClears = script.steps
    .slice(script.steps.findIndex(writes))
    .some(({ action }) => action?.op === 'clear')
  const before = new Map<Step, Action>()
  let previous: Step | undefined
  for (const screen of screensOf(script.steps)) {
    const tails: { step: Step; cell: number; text: string }[] = []
    for (const step of screen) {
      const { cursor } = display.ram
      const isText = isPlainText(step)
      if (isText && !everClears && runsOn(display, step, previous)) {
        before.set(step, CLEAR)
        display.perform(CLEAR)
      }
      const text = isText ? charactersOf(display, step) : ''
      const mayLeaveTail =
        columnOf(cursor) === 1 && text.trim().length >= SHORTEST_MESSAGE && text.length % COLUMNS !== 0
      play(display, step)
      const cell = display.ram.cursor
      if (mayLeaveTail) tails.push({ step, cell, text: textOn(display).slice(cell, rowOf(cell) * COLUMNS) })
      previous = step
    }
    // The old text's tail counts if it touches the new text, and nothing on this screen has covered it.
    for (const { step, cell, text } of tails)
      if (/^\S/.test(text) && textOn(display).startsWith(text, cell) && !isOwnText(screen, display, text))
        before.set(step, { op: 'clearCursorLine' })
  }
  if (before.size === 0) return undefined
  const hex = hexOf(script.dialect, CLEAR)
  return {
    hints: [
      { id: 'never-cleared', message: hex ? msg('hint.neverCleared', { hex }) : msg('hint.neverPadded') },
    ],
    steps: script.steps.flatMap((step) => {
      const action = before.get(step)
      return action
        ? [
            { ...inPlaceOf(step, action), followsRest: step.followsRest },
            { ...step, followsRest: false },
          ]
        : step
    }),
  }
}

/** A price that was placed first, or written again unchanged, is no leftover. */
function isOwnText(screen: readonly Step[], display: Emulator, tail: string): boolean {
  const [word = ''] = tail.split(' ')
  return screen.some((step) => isPlainText(step) && charactersOf(display, step).startsWith(word))
}
