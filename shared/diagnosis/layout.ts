import { OVERWRITE, type Action, type DisplayMode } from '../commands/actions'
import { CELLS, COLUMNS, columnOf, rowOf } from '../display/geometry'
import type { Emulator } from '../emulator/emulator'
import { literalCell } from '../emulator/cells'
import { sum, unique } from '../support/collections'
import { msg, phrase } from '../support/messages/message'
import { codesOf } from '../traffic/entry'
import type { Check, Hint } from './hint'
import {
  SHORTEST_MESSAGE,
  displayFor,
  hexOf,
  inPlaceOf,
  play,
  screensOf,
  textOn,
  writes,
  type Script,
  type Step,
} from './script'

// The right characters in the wrong place.

const CLEAR: Action = { op: 'clear' }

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

function isLineFeed(step: Step | undefined): boolean {
  return step !== undefined && isMove(step, 'down') && step.bytes?.length === 1
}

const LINE_FEED_HINTS = {
  bare: { id: 'line-feed', message: msg('hint.lineFeed.bare') },
  overwrites: { id: 'line-feed', message: msg('hint.lineFeed.afterFullLine') },
  scrolls: { id: 'scroll-mode', message: msg('hint.scroll.afterFullLine') },
} satisfies Record<string, Hint>

export const checkLineFeed: Check = (script) => {
  const { steps } = script
  const display = displayFor(script)
  const hints = new Set<Hint>()
  let hasWrapped = false
  const corrected = steps.flatMap((step, index) => {
    const { cursor, modes, scrollPending } = display.ram
    const previous = steps[index - 1]
    const next = steps[index + 1]
    const returnsNext = next !== undefined && isMove(next, 'line-start')
    const isMidLine = columnOf(cursor) > 1 || scrollPending
    let meant = [step]
    if (isLineFeed(step) && hasWrapped && isPlainText(returnsNext ? steps[index + 2] : next)) {
      hints.add(LINE_FEED_HINTS[modes[2] === 'vertical-scroll' ? 'scrolls' : 'overwrites'])
      meant = []
    } else if (
      isLineFeed(step) &&
      isMidLine &&
      isPlainText(next) &&
      (isPlainText(previous) || isLineFeed(previous))
    ) {
      hints.add(LINE_FEED_HINTS.bare)
      meant = [inPlaceOf(step, { op: 'move', to: 'line-start' }), step]
    }
    for (const each of meant) play(display, each)
    if (!isMove(step, 'line-start'))
      hasWrapped = isPlainText(step) && rowOf(cursor) === 1 && display.ram.cursor === COLUMNS
    return meant
  })
  return { hints: [...hints], steps: corrected }
}

function withoutScrolling(steps: readonly Step[]): Step[] {
  return steps.flatMap((step, index) => {
    const op = step.action?.op
    const mayScroll = op === 'setMode' || op === 'initialise' || op === 'resetLines'
    const overwrite = inPlaceOf(step, OVERWRITE)
    return mayScroll ? [step, overwrite] : index === 0 ? [overwrite, step] : step
  })
}

function wordsOf(display: Emulator, screen: readonly Step[]): string[] {
  return unique(screen.filter(isPlainText).flatMap((step) => charactersOf(display, step).match(/\S+/g) ?? []))
}

function missingOn(display: Emulator, words: readonly string[]): number {
  const text = textOn(display)
  return words.filter((word) => !text.includes(word)).length
}

function scrollHint({ dialect, steps }: Script, mode: DisplayMode): Hint {
  const hex = hexOf(dialect, OVERWRITE)
  const setsMode = steps.some(({ action }) => action?.op === 'setMode' || action?.op === 'initialise')
  const cause = msg('hint.scroll', { mode: mode === 'horizontal-scroll' ? 'horizontal' : 'vertical' })
  return {
    id: 'scroll-mode',
    message: phrase([cause, hex ? msg('hint.scroll.overwrite', { hex }) : msg('hint.scroll.writeLess')]),
    mend: hex && !setsMode ? { displayMode: 'overwrite' } : undefined,
  }
}

/** A ticker scrolls on purpose. It is a mistake where text is gone before the till has paused for it to be read. */
export const checkScrollMode: Check = (script) => {
  const display = displayFor(script)
  const still = displayFor(script)
  for (const screen of screensOf(script.steps)) {
    for (const step of withoutScrolling(screen)) play(still, step)
    for (const step of screen) play(display, step)
    const { modes, scrollWindow, cursor } = display.ram
    const mode = modes[rowOf(cursor)]
    if (mode === 'overwrite' || scrollWindow) continue
    const words = wordsOf(display, screen)
    const lost = missingOn(display, words)
    if (lost === 0) continue
    // One character too many spoils the first word either way, and scrolls a whole line away.
    const length = sum(screen.map(({ action }) => codesOf(action).length))
    const unavoidable = Number(length === CELLS + 1)
    const lostAnyway = missingOn(still, words)
    if (lostAnyway <= unavoidable && lostAnyway < lost)
      return { hints: [scrollHint(script, mode)], steps: withoutScrolling(script.steps) }
    const lineEnds = screen.filter(isLineFeed).length
    if (mode === 'vertical-scroll' && (lineEnds > 1 || length > CELLS))
      return { hints: [{ id: 'scroll-mode', message: msg('hint.scroll.tooMuch') }], steps: script.steps }
  }
  return undefined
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
