import { OVERWRITE, type Action, type DisplayMode } from '../../commands/actions'
import { CELLS, COLUMNS, columnOf, rowOf } from '../../display/geometry'
import { spacedHex } from '../../support/hex'
import { msg, phrase, type Message } from '../../support/messages/message'
import { codesOf } from '../../traffic/entry'
import type { Cause, Remedy, Stage } from '../explain'
import type { Hint, HintId } from '../hint'
import { clears, isLineEnd, linesOf, screensOf } from '../screens'
import {
  displayFor,
  hexOf,
  inPlaceOf,
  isLineFeed,
  isMove,
  isPlainText,
  play,
  writes,
  type Script,
  type Step,
} from '../script'
import { isCutByDisplay, layoutOf, roomAfter, type Text } from './damage'

const CLEAR: Action = { op: 'clear' }
const RETURN: Action = { op: 'move', to: 'line-start' }

function remedy(id: HintId, message: Hint['message'], script: Script, steps: readonly Step[]): Remedy {
  // The same script has its layout already worked out.
  const isSame = steps.length === script.steps.length && steps.every((step, at) => step === script.steps[at])
  return { hints: [{ id, message }], corrected: isSame ? script : { ...script, steps } }
}

function withAdded(
  steps: readonly Step[],
  actionBefore: (step: Step, index: number) => Action | undefined,
): Step[] {
  return steps.flatMap((step, index) => {
    const action = actionBefore(step, index)
    if (!action) return step
    return [
      { ...inPlaceOf(step, action), followsRest: step.followsRest },
      { ...step, followsRest: false },
    ]
  })
}

/** The mode in which the script's first text is written. */
function modeOf(script: Script): DisplayMode {
  const display = displayFor(script)
  for (const step of script.steps.slice(0, Math.max(0, script.steps.findIndex(writes)))) play(display, step)
  return display.ram.modes[rowOf(display.ram.cursor)]
}

/** Leaves out each LF that comes when a full line has already taken the cursor to the next. */
function withoutFeedAfterFullLine(script: Script): Step[] {
  const display = displayFor(script)
  let hasWrapped = false
  return script.steps.filter((step) => {
    const isNeedless = hasWrapped && isLineFeed(step)
    if (!isNeedless) play(display, step)
    const { cursor, scrollPending } = display.ram
    if (!isMove(step, 'line-start'))
      hasWrapped = isPlainText(step) && columnOf(cursor) === 1 && !scrollPending
    return !isNeedless
  })
}

const feedAfterFullLine: Cause = (script) => {
  const steps = withoutFeedAfterFullLine(script)
  return modeOf(script) === 'vertical-scroll'
    ? remedy('scroll-mode', msg('hint.scroll.afterFullLine'), script, steps)
    : remedy('line-feed', msg('hint.lineFeed.afterFullLine'), script, steps)
}

const bareLineFeed: Cause = (script) => {
  const { steps } = script
  const isBare = (step: Step, index: number): boolean =>
    isLineFeed(step) && isPlainText(steps[index - 1]) && !isMove(steps[index + 1], 'line-start')
  const corrected = withAdded(steps, (step, index) => (isBare(step, index) ? RETURN : undefined))
  return remedy('line-feed', msg('hint.lineFeed.bare'), script, corrected)
}

const bareReturn: Cause = (script) => {
  const { steps } = script
  if (steps.some(isLineFeed)) return undefined
  const corrected = withAdded(steps, (step, index) =>
    isMove(step, 'line-start') && isPlainText(steps[index - 1]) && isPlainText(steps[index + 1])
      ? { op: 'moveTo', column: 1, row: 2 }
      : undefined,
  )
  const hex = hexOf(script.dialect, { op: 'move', to: 'down' })
  const message =
    hex === '0A' ? msg('hint.lineFeed.bareReturn') : toLowerLine(script, 'hint.lineFeed.onlyReturn', '0D')
  return message && remedy('line-feed', message, script, corrected)
}

function toLowerLine({ dialect }: Script, cause: Message['key'], hex: string): Hint['message'] {
  const ways: Action[] = [
    { op: 'moveTo', column: 1, row: 2 },
    { op: 'moveToCell', cell: COLUMNS },
    { op: 'clearRow', row: 2 },
  ]
  const way = ways.map((action) => hexOf(dialect, action)).find(Boolean) ?? '0D 0A'
  return phrase([msg(cause, { hex }), msg('hint.lineFeed.toLowerLine', { hex: way })])
}

/** The manuals call it "bottom position", which programmers take for the lower line. */
const lastCellForLowerLine: Cause = (script) => {
  const isMistaken = (step: Step, index: number): boolean =>
    isMove(step, 'end') && codesOf(script.steps[index + 1]?.action).length > 1
  const bytes = script.steps.find(isMistaken)?.bytes
  if (!bytes) return undefined
  const steps = script.steps.map((step, index) =>
    isMistaken(step, index) ? inPlaceOf(step, { op: 'moveTo', column: 1, row: 2 }) : step,
  )
  return remedy('line-feed', toLowerLine(script, 'hint.lineFeed.lastCell', spacedHex(bytes)), script, steps)
}

function scrollCause(script: Script): Message {
  return msg('hint.scroll', { mode: modeOf(script) === 'horizontal-scroll' ? 'horizontal' : 'vertical' })
}

const scrolling: Cause = (script) => {
  const hex = hexOf(script.dialect, OVERWRITE)
  if (!hex) return undefined
  const setsMode = (step: Step | undefined): boolean =>
    step?.action?.op === 'setMode' || step?.action?.op === 'initialise' || step?.action?.op === 'resetLines'
  const steps = withAdded(script.steps, (_, index) =>
    index === 0 || setsMode(script.steps[index - 1]) ? OVERWRITE : undefined,
  )
  const message = phrase([scrollCause(script), msg('hint.scroll.overwrite', { hex })])
  const mend = script.steps.some(setsMode) ? undefined : ({ displayMode: 'overwrite' } as const)
  return { hints: [{ id: 'scroll-mode', message, mend }], corrected: { ...script, steps } }
}

const lineEndAfterLastLine: Cause = (script) => {
  const steps = screensOf(script.steps).flatMap((screen) => {
    const lastText = screen.findLastIndex(writes)
    return screen.filter((step, index) => index < lastText || !isLineEnd(step))
  })
  return remedy('scroll-mode', phrase([scrollCause(script), msg('hint.scroll.writeLess')]), script, steps)
}

const tooManyLines: Cause = (script) => {
  const steps = screensOf(script.steps).flatMap((screen) => linesOf(screen).slice(0, 2).flat())
  const id = modeOf(script) === 'vertical-scroll' ? 'scroll-mode' : 'too-long'
  return { ...remedy(id, msg('hint.tooManyLines'), script, steps), losesMeaning: true }
}

/** Screen after screen with nothing between them. A program that clears once may also send one long text. */
function isEndless({ codes, follows }: Text): boolean {
  return codes.length > (follows === 'nothing' ? CELLS : 2 * CELLS)
}

const neverCleared: Cause = (script) => {
  const { steps, dialect } = script
  if (steps.slice(steps.findIndex(writes)).some(clears)) return undefined
  const { texts, damage } = layoutOf(script)
  const endless = new Set(texts.filter(isEndless).flatMap((text) => text.steps))
  const before = new Map<Step | undefined, Action>()
  for (const { symptom, text } of damage) if (symptom === 'run-on') before.set(text.steps[0], CLEAR)
  if (damage.some(({ symptom }) => symptom === 'old-tail'))
    for (const text of texts)
      if (text.follows !== 'text' && columnOf(text.start) === 1)
        before.set(text.steps[0], { op: 'clearCursorLine' })
  const hex = hexOf(dialect, CLEAR)
  const corrected = withAdded(
    steps.filter((step) => !endless.has(step)),
    (step) => before.get(step),
  )
  const message = hex ? msg('hint.neverCleared', { hex }) : msg('hint.neverPadded')
  return { ...remedy('never-cleared', message, script, corrected), losesMeaning: endless.size > 0 }
}

function shortened(step: Step, length: number): Step {
  const { action } = step
  if (!action || !('codes' in action)) return step
  return {
    ...step,
    fault: undefined,
    action: { ...action, codes: action.codes.slice(0, Math.max(0, length)) },
  }
}

/** A text that is alone on its screen may fill both lines. */
function roomFor(text: Text, isAlone: boolean): number {
  return isAlone && !text.slides ? CELLS - text.start : roomAfter(text.start)
}

const tooLong: Cause = (script) => {
  const starts = new Map(layoutOf(script).texts.map((text) => [text.steps[0], text]))
  const cut = new Map<Step, Step>()
  for (const screen of screensOf(script.steps)) {
    const texts = screen.flatMap((step) => starts.get(step) ?? [])
    for (const text of texts.filter(({ follows }) => follows !== 'text')) {
      // After a line that was too long, the next does not start where it should.
      const start = text.follows === 'position' ? text.start : 0
      let room = roomFor({ ...text, start }, texts.length === 1)
      if (text.codes.length <= room) continue
      for (const step of text.steps) {
        cut.set(step, shortened(step, room))
        room -= codesOf(step.action).length
      }
    }
    for (const step of screen.filter(isCutByDisplay)) cut.set(step, shortened(step, step.room ?? COLUMNS))
  }
  if (cut.size === 0) return undefined
  const corrected = { ...script, steps: script.steps.map((step) => cut.get(step) ?? step) }
  const steps = withoutFeedAfterFullLine(corrected)
  const most = steps.length < corrected.steps.length ? COLUMNS - 1 : COLUMNS
  return remedy('too-long', msg('hint.tooLong', { most }), script, steps)
}

/** Remedies that cut text come last. */
export const layoutStage: Stage = {
  damageIn: (script) => layoutOf(script).damage.length + script.steps.filter(isCutByDisplay).length,
  causes: [
    bareLineFeed,
    feedAfterFullLine,
    bareReturn,
    lastCellForLowerLine,
    scrolling,
    lineEndAfterLastLine,
    neverCleared,
    tooLong,
    tooManyLines,
  ],
  needsWholeMeaning: true,
}
