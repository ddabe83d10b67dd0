import type { Action } from '../commands/actions'
import { isLineFeed, isMove, isPlainText, writes, type Step } from './script'

// Where one screen ends and the next begins. Traffic without times has only its commands to go by.

export function clears({ action, ignored }: Step): boolean {
  return !ignored && (action?.op === 'clear' || action?.op === 'initialise')
}

function isToFirstCell(action: Action | undefined): boolean {
  if (action?.op === 'move') return action.to === 'home'
  if (action?.op === 'moveToCell') return action.cell === 0
  if (action?.op === 'moveTo') return action.row === 1 && action.column === 1
  return action !== undefined && 'row' in action && action.row === 1
}

export function startsAfresh(step: Step): boolean {
  return clears(step) || (!step.ignored && (step.action?.op === 'writeScreen' || isToFirstCell(step.action)))
}

function splitAfterText(steps: readonly Step[], isBoundary: (step: Step) => boolean): Step[][] {
  const parts: Step[][] = [[]]
  let hasText = false
  for (const step of steps) {
    if (hasText && isBoundary(step)) {
      parts.push([])
      hasText = false
    }
    parts.at(-1)?.push(step)
    hasText ||= writes(step)
  }
  return parts
}

export function isLineEnd(step: Step | undefined): boolean {
  return isLineFeed(step) || isMove(step, 'line-start')
}

/** Each line comes with the line end that stands before it. */
export function linesOf(screen: readonly Step[]): Step[][] {
  const lines = splitAfterText(screen, isLineEnd)
  if (lines.length > 1 && !lines.at(-1)?.some(writes)) {
    const trailing = lines.pop() ?? []
    lines.push([...(lines.pop() ?? []), ...trailing])
  }
  return lines
}

/** Lines that follow one another with no clearing are read two at a time. CR alone rewrites a line. */
function inPairs(lines: readonly Step[][]): Step[][] {
  const screens: Step[][][] = []
  for (const line of lines) {
    const last = screens.at(-1)
    if (last?.length === 1 && line.slice(0, line.findIndex(isPlainText)).some(isLineFeed)) last.push(line)
    else screens.push([line])
  }
  return screens.map((screen) => screen.flat())
}

/** With one clearing in all, more lines than this are several screens rather than one that is too tall. */
const TALLEST_LONE_SCREEN = 3

/** The steps of each screen that the POS program puts up. */
export function screensOf(steps: readonly Step[]): Step[][] {
  const parts = splitAfterText(steps, (step) => step.followsRest || startsAfresh(step))
  const startsAgain = parts.filter((part) => part.some(startsAfresh)).length > 1
  return parts.flatMap((part) => {
    const lines = linesOf(part)
    const isOneScreen = part.some(startsAfresh) && (startsAgain || lines.length <= TALLEST_LONE_SCREEN)
    return isOneScreen ? [part] : inPairs(lines)
  })
}
