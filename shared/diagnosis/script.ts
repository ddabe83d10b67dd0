import type { Action } from '../commands/actions'
import type { Command } from '../commands/command'
import type { Charset, Repertoire } from '../display/text/charsets'
import { Emulator } from '../emulator/emulator'
import { factoryEeprom } from '../emulator/state'
import type { TraceEvent } from '../emulator/trace'
import type { Dialect } from '../models/dialect'
import { spacedHex } from '../support/hex'
import type { Chunk } from '../captures/capture'
import { codesOf } from '../traffic/entry'
import { deliver } from '../traffic/traffic-reader'

/** One thing that the till told the display. A step that the display could not read has no action. */
export interface Step extends Partial<
  Pick<TraceEvent, 'bytes' | 'command' | 'action' | 'fault' | 'ignored'>
> {
  /** How many bytes of the traffic there are up to its end. */
  readonly end: number
  /** The till had been silent before it, so the screen was there to be read. */
  readonly followsRest: boolean
  /** The display was not selected, so it went on to the printer. */
  readonly isForPrinter?: boolean
  readonly repertoire: Repertoire
  /** Some of its codes show user characters. */
  readonly hasGlyphs: boolean
}

/** Traffic as steps, which can be corrected and played again. */
export interface Script {
  readonly dialect: Dialect
  readonly charset: Charset | undefined
  readonly steps: readonly Step[]
}

const REST_MS = 300
/** Fewer characters may be a command's arguments, or a program changing only those that differ. */
export const SHORTEST_MESSAGE = 3

type Performed = Omit<Step, 'end' | 'followsRest' | 'repertoire' | 'hasGlyphs'>

/** Tells of the actions that feature reports cause, which leave no trace. */
class TellingEmulator extends Emulator {
  onAction: ((action: Action) => void) | undefined

  override perform(action: Action, now?: number, command?: Command): void {
    super.perform(action, now, command)
    this.onAction?.(action)
  }
}

export function scriptOf(chunks: readonly Chunk[], dialect: Dialect, charset: Charset | undefined): Script {
  const display = new TellingEmulator(dialect, factoryEeprom(dialect.model, charset))
  const steps: Step[] = []
  let run: number[] = []
  let position = 0
  let reportBytes = 0
  let followsRest = false

  function add(performed: Performed, end: number): void {
    const { repertoire, glyphs, glyphsOn, selected } = display.ram
    const codes = codesOf(performed.action)
    const hasGlyphs = glyphsOn && codes.some((code) => glyphs.has(code))
    const last = steps.at(-1)
    const isText = performed.action?.op === 'text'
    if (isText && last?.action?.op === 'text' && last.ignored === performed.ignored && !followsRest) {
      for (const code of codes) run.push(code)
      steps[steps.length - 1] = { ...last, end, hasGlyphs: hasGlyphs || last.hasGlyphs }
      return
    }
    run = [...codes]
    steps.push({
      ...performed,
      ...(isText && { action: { op: 'text', codes: run } }),
      end,
      followsRest,
      isForPrinter: !selected,
      repertoire,
      hasGlyphs,
    })
    followsRest = false
  }

  display.onAction = (action) => add({ action }, position)
  display.onTrace = ({ offset, ...event }) => {
    const isText = !event.command && !event.fault
    add(
      isText ? { ...event, action: { op: 'text', codes: [...event.bytes] } } : event,
      reportBytes + offset + event.bytes.length,
    )
  }
  let lastMs = 0
  for (const chunk of chunks) {
    const { atMs = 0, bytes, channel } = chunk
    followsRest ||= atMs - lastMs >= REST_MS
    lastMs = atMs
    position += bytes.length
    if (channel === 'hid') reportBytes += bytes.length
    deliver(display, { ...chunk, atMs: undefined })
  }
  return { dialect, charset, steps }
}

export function displayFor({ dialect, charset }: Pick<Script, 'dialect' | 'charset'>): Emulator {
  return new Emulator(dialect, factoryEeprom(dialect.model, charset))
}

export function play(display: Emulator, { action, command, ignored }: Step): void {
  if (action && !ignored) display.perform(action, undefined, command)
}

/** A step of our own, in the place of one of the till's. */
export function inPlaceOf({ end, repertoire }: Step, action: Action): Step {
  return { action, end, repertoire, followsRest: false, hasGlyphs: false }
}

/** The bytes for a till to send, if this display has a command for it. */
export function hexOf(dialect: Dialect, action: Action): string | undefined {
  return dialect.can(action) ? spacedHex(dialect.encode(action).bytes) : undefined
}

export function writes({ action, ignored }: Step): boolean {
  return !ignored && codesOf(action).length > 0
}

function startsAfresh({ action, ignored }: Step): boolean {
  switch (ignored ? undefined : action?.op) {
    case 'clear':
    case 'initialise':
    case 'writeScreen':
      return true
    default:
      return isToFirstCell(action)
  }
}

function isToFirstCell(action: Action | undefined): boolean {
  if (action?.op === 'move') return action.to === 'home'
  if (action?.op === 'moveToCell') return action.cell === 0
  if (action?.op === 'moveTo') return action.row === 1 && action.column === 1
  return action !== undefined && 'row' in action && action.row === 1
}

/** The steps of each screen that the till puts up. */
export function screensOf(steps: readonly Step[]): Step[][] {
  const screens: Step[][] = [[]]
  let hasText = false
  for (const step of steps) {
    if (hasText && (step.followsRest || startsAfresh(step))) {
      screens.push([])
      hasText = false
    }
    screens.at(-1)?.push(step)
    hasText ||= writes(step)
  }
  return screens
}

/** The forty cells as one string. */
export function textOn({ ram }: Emulator): string {
  return ram.cells.map(({ char }) => char).join('')
}
