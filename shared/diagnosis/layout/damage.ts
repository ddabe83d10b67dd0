import type { Codes, Op } from '../../commands/actions'
import { CELLS, COLUMNS, SPACE, columnOf, rowOf } from '../../display/geometry'
import type { Emulator } from '../../emulator/emulator'
import { literalCode } from '../../emulator/cells'
import { cached } from '../../support/collections'
import { codesOf } from '../../traffic/entry'
import { screensOf } from '../screens'
import {
  SHORTEST_MESSAGE,
  asLatin1,
  displayFor,
  isLineFeed,
  isMove,
  isPlainText,
  play,
  type Script,
  type Step,
} from '../script'

// The right characters in the wrong place. The script is played with each text in a mark of its own,
// so that the screen tells where every text has gone.

/** Text that was written in one go. */
export interface Text {
  readonly steps: Step[]
  readonly start: number
  /** How the cursor came to its start. */
  readonly follows: 'position' | 'line-feed' | 'return' | 'text' | 'nothing'
  /** Its line slides sideways when it is full. */
  readonly slides: boolean
  /** Stands on the screen in place of each of its characters but spaces. */
  readonly mark: number
  codes: Codes
}

export type Symptom =
  /** Covered or scrolled away before it could be read. */
  | 'lost'
  /** A word goes over the end of a line. */
  | 'split'
  /** A new line starts below the end of the last. */
  | 'indented'
  /** The end of a longer text still stands behind it. */
  | 'old-tail'
  /** A new message goes on where the last one ended. */
  | 'run-on'

export interface Layout {
  readonly texts: readonly Text[]
  readonly damage: readonly { readonly symptom: Symptom; readonly text: Text }[]
}

const POSITIONING: readonly Op[] = ['move', 'moveTo', 'moveToCell', 'selectRow']
const ERASING: readonly Op[] = [
  'clear',
  'initialise',
  'resetLines',
  'clearCursorLine',
  'clearToLineEnd',
  'clearRow',
  'clearRange',
  'rubOut',
  'writeLine',
  'writeString',
  'writeScreen',
]
/** These show text of their own, in motion or not. */
const COVERING: readonly Op[] = ['marquee', 'scrollLine', 'showLayer', 'selfTest', 'runMacro']
const FIRST_MARK = literalCode('\u0100')

const isSpace = (code: number): boolean => code === SPACE

export function roomAfter(start: number): number {
  return COLUMNS + 1 - columnOf(start)
}

/** A full line may be followed by the next with nothing between, so only a small letter shows a word going on. */
function isSplit({ start, codes, slides }: Text): boolean {
  const room = roomAfter(start)
  const atBreak = asLatin1(codes.slice(room - 1, room + 1))
  if (slides || codes.length <= room) return false
  return room === COLUMNS ? codes.length !== CELLS && /^[a-z]{2}$/.test(atBreak) : /^\S{2}$/.test(atBreak)
}

/** It runs from the upper line into the lower one, and does not fill the screen. */
function spillsOver({ start, codes, slides }: Text): boolean {
  return (
    !slides &&
    start < COLUMNS &&
    start + codes.length < CELLS &&
    !codes.slice(roomAfter(start)).every(isSpace)
  )
}

class LayoutReader {
  readonly texts: Text[] = []
  readonly damage: { symptom: Symptom; text: Text }[] = []
  private readonly display: Emulator
  private readonly screen = new Set<Text>()
  /** This screen's texts, until it is seen whether they are whole. */
  private unread: Text[] = []
  /** This screen's texts, each with the text that it was written over. */
  private rewritten = new Map<Text, Text>()
  private follows: Text['follows'] = 'nothing'
  private isBelowText = false

  constructor(script: Script) {
    this.display = displayFor(script)
    for (const screen of screensOf(script.steps)) {
      for (const step of screen) this.take(step)
      this.checkWhole()
      this.checkTails()
      this.screen.clear()
    }
  }

  private take(step: Step): void {
    const op = step.ignored ? undefined : step.action?.op
    if (isPlainText(step)) return this.write(step)
    if (!op) return
    if (ERASING.includes(op) || COVERING.includes(op)) this.checkWhole()
    this.isBelowText = isLineFeed(step) ? this.isBelowText || this.follows === 'text' : false
    if (isLineFeed(step)) this.follows = 'line-feed'
    else if (isMove(step, 'line-start')) this.follows = this.follows === 'line-feed' ? 'line-feed' : 'return'
    else if (POSITIONING.includes(op) || ERASING.includes(op)) this.follows = 'position'
    play(this.display, step)
  }

  private write(step: Step): void {
    const last = this.texts.at(-1)
    const goesOn = last && this.follows === 'text' && !step.followsRest
    const text = goesOn ? last : this.begin(step)
    const codes = codesOf(step.action)
    text.steps.push(step)
    text.codes = [...text.codes, ...codes]
    this.display.perform({ op: 'text', codes: codes.map((code) => (isSpace(code) ? SPACE : text.mark)) })
    this.follows = 'text'
    this.isBelowText = false
  }

  private begin(step: Step): Text {
    const { cursor: start, modes, cells, scrollPending } = this.display.ram
    const { follows, texts } = this
    const slides = modes[rowOf(start)] === 'horizontal-scroll'
    const text: Text = { steps: [], start, follows, slides, mark: FIRST_MARK + texts.length, codes: [] }
    const isMidLine = columnOf(start) > 1 && !scrollPending
    const isNewMessage =
      codesOf(step.action).length >= SHORTEST_MESSAGE && !/[ :]$/.test(asLatin1(texts.at(-1)?.codes ?? []))
    if (this.isBelowText && columnOf(start) > 1) this.damage.push({ symptom: 'indented', text })
    if (follows === 'text' && isMidLine && isNewMessage && modes[rowOf(start)] === 'overwrite')
      this.damage.push({ symptom: 'run-on', text })

    const last = texts.at(-1)
    if (last && start === COLUMNS && this.screen.has(last) && spillsOver(last))
      this.damage.push({ symptom: 'lost', text: last })

    // A program that moves the cursor back onto its own text means to replace that text.
    const covers = (other: Text): boolean =>
      start >= other.start && start < other.start + Math.min(other.codes.length, roomAfter(other.start))
    if (follows === 'position' && this.unread.some(covers)) this.checkWhole()
    const row = cells.slice(start, start + roomAfter(start))
    const old = texts[(row.find(({ code }) => code >= FIRST_MARK)?.code ?? 0) - FIRST_MARK]
    if (old && this.rewritten.has(old) && old.start === start) this.checkTails()
    if (old && columnOf(old.start) === columnOf(start) && !this.unread.includes(old))
      this.rewritten.set(text, old)

    texts.push(text)
    this.unread.push(text)
    this.screen.add(text)
    return text
  }

  private cellsOf({ mark }: Text, from = 0, to = CELLS): number {
    return this.display.ram.cells.slice(from, to).filter(({ code }) => code === mark).length
  }

  private checkWhole(): void {
    for (const text of this.unread) {
      const isTicker =
        text.slides && (text.codes.length > CELLS || this.display.ram.scrollWindow !== undefined)
      // Whole screens that follow one another need no commands between them.
      const isPadded = text.codes.length > CELLS && text.codes.length % COLUMNS === 0
      const written = text.codes.filter((code) => !isSpace(code)).length
      if (this.cellsOf(text) < written && !isTicker && !isPadded) this.damage.push({ symptom: 'lost', text })
      else if (isSplit(text) && text !== this.unread.at(-1)) this.damage.push({ symptom: 'split', text })
    }
    this.unread = []
  }

  private checkTails(): void {
    for (const [text, old] of this.rewritten) {
      const { start, codes } = text
      const isUnchanged = codes.every((code, index) => code === old.codes[index])
      const hasTail = this.cellsOf(old, start + codes.length, start + roomAfter(start)) > 0
      if (hasTail && !isUnchanged && codes.filter((code) => !isSpace(code)).length >= SHORTEST_MESSAGE)
        this.damage.push({ symptom: 'old-tail', text })
    }
    this.rewritten = new Map()
  }
}

const layouts = new WeakMap<Script, Layout>()

export function layoutOf(script: Script): Layout {
  return cached(layouts, script, () => new LayoutReader(script))
}

/** The commands that write a line or a screen drop what does not fit. */
export function isCutByDisplay({ action, command, fault, ignored }: Step): boolean {
  const isLine = action?.op === 'writeLine' || action?.op === 'writeString'
  const hasMore = isLine && !action.codes.slice(COLUMNS).every(isSpace)
  return !ignored && !command?.receiveOnly && (hasMore || fault === 'too-long')
}
