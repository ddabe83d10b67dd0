import type { Punctuation } from '../commands/actions'
import { BOTH_ROWS, CELLS, COLUMNS, rowSlice } from '../display/geometry'
import { FULL_ROW, invert, toArt, withHeight, type Glyph } from '../display/glyph'
import type { Model } from '../models/model'
import { span } from '../support/collections'
import { dotsOf, type Cell } from './cells'
import { BLINK_MS, SELF_TEST_MS, isBlinkedOff, isUnderWay, lineView, sceneView, type Elapsed } from './motion'
import { FULL_BRIGHTNESS, type Machine, type Ram } from './state'

/** What a customer sees at one moment. Plain data, so that it crosses IPC. */
export interface Frame {
  readonly look: Model['look']
  /** A user character is U+FFFD. */
  readonly lines: readonly [string, string]
  /** The 40 cells, upper line first. */
  readonly dots: readonly Glyph[]
  readonly marks: readonly { readonly cell: number; readonly mark: Punctuation }[]
  /** The cells where the real display may show something else. */
  readonly uncertain: readonly number[]
  /** The columns whose annunciator is lit. */
  readonly annunciators: readonly number[]
  /** 1 to 4, or 0 without power. */
  readonly brightness: number
}

const SECONDS_PER_DAY = 24 * 60 * 60

function clockCells(ram: Ram, now: number): Cell[] {
  const seconds = Math.floor(Math.max(0, now - ram.midnightAt) / 1000) % SECONDS_PER_DAY
  const hours = Math.floor(seconds / 3600)
  const parts = [ram.twelveHours ? hours % 12 || 12 : hours, (seconds / 60) % 60, seconds % 60]
  const time = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':')
  return Array.from(time, (char) => ({ code: char.charCodeAt(0), char }))
}

function visibleCells(machine: Machine, since: (start: number) => Elapsed, now: number): readonly Cell[] {
  const { ram } = machine
  const { scene } = ram
  if (scene) return sceneView(machine, scene, since(scene.startedAt))
  const cells = BOTH_ROWS.flatMap((row) => {
    const motion = ram.lineMotions[row]
    const line = rowSlice(ram.cells, row)
    return motion ? lineView(motion, line, since(motion.startedAt)) : line
  })
  const clock = ram.clockShown ? clockCells(ram, now) : []
  return [...cells.slice(0, CELLS - clock.length), ...clock]
}

function withCursor(dots: Glyph, { cursorShape }: Ram, elapsed: Elapsed): Glyph {
  if (cursorShape === 'off' || (cursorShape !== 'underline' && isBlinkedOff(elapsed, BLINK_MS))) return dots
  return dots.map((row, index) =>
    cursorShape === 'blinking-block' || index === dots.length - 1 ? FULL_ROW : row,
  )
}

export function composeFrame(machine: Machine, now: number | 'rest'): Frame {
  const { ram, dialect } = machine
  const since = (start: number): Elapsed => (now === 'rest' ? now : Math.max(0, now - start))
  const { blink } = ram
  if (blink && (blink.intervalMs === Infinity || isBlinkedOff(since(blink.startedAt), blink.intervalMs)))
    return blankFrame(dialect.model, ram.brightness)
  const cells = visibleCells(machine, since, now === 'rest' ? machine.now : now)
  const text = cells.map((cell) => cell.char).join('')
  return {
    look: dialect.model.look,
    lines: [text.slice(0, COLUMNS), text.slice(COLUMNS)],
    dots: cells.map((cell, index) => {
      const plain = withHeight(dotsOf(cell), dialect.model.glyphHeight)
      const dots = cell.reverse ? invert(plain) : plain
      return !ram.scene && index === ram.cursor ? withCursor(dots, ram, since(0)) : dots
    }),
    marks: cells.flatMap(({ mark }, cell) => (mark ? [{ cell, mark }] : [])),
    uncertain: cells.flatMap(({ isUncertain, isDisputed }, cell) =>
      isUncertain || isDisputed ? [cell] : [],
    ),
    annunciators: span(1, COLUMNS).filter((column) => ram.annunciators & (1 << (column - 1))),
    brightness: ram.brightness,
  }
}

export function blankFrame({ look, glyphHeight }: Model, brightness = FULL_BRIGHTNESS): Frame {
  const line = ' '.repeat(COLUMNS)
  const dots = new Array<Glyph>(CELLS).fill(withHeight([], glyphHeight))
  return { look, lines: [line, line], dots, marks: [], uncertain: [], annunciators: [], brightness }
}

/** Whether a later frame may differ with no more input. */
export function isMoving({ ram }: Machine, now: number): boolean {
  const { scene, blink } = ram
  if (scene?.kind === 'layers' && 'periodMs' in scene.pace)
    return scene.screens.length > 1 || blink !== undefined
  if (scene) return scene.kind !== 'self-test' || now - scene.startedAt <= SELF_TEST_MS
  const blinks =
    (blink !== undefined && blink.intervalMs !== Infinity) || ram.cursorShape.startsWith('blinking')
  return blinks || ram.clockShown || BOTH_ROWS.some((row) => isUnderWay(ram.lineMotions[row], now))
}

/** `[row][column]` is that cell's dot rows, as `#` and `.`. */
export function dotArt(frame: Frame): string[][][] {
  return BOTH_ROWS.map((row) => rowSlice(frame.dots, row).map(toArt))
}
