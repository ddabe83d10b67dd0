import type { Action, Direction } from '../commands/actions'
import type { Command } from '../commands/command'
import { SPACE } from '../display/geometry'
import type { Charset, Repertoire } from '../display/text/charsets'
import { Emulator } from '../emulator/emulator'
import { factoryEeprom } from '../emulator/state'
import type { TraceEvent } from '../emulator/trace'
import type { Dialect } from '../models/dialect'
import { reportFault } from '../models/hid'
import { spacedHex } from '../support/hex'
import type { Chunk } from '../captures/capture'
import { codesOf } from '../traffic/entry'
import { deliver } from '../traffic/traffic-reader'

type Performed = Partial<Pick<TraceEvent, 'bytes' | 'command' | 'action' | 'fault' | 'ignored'>>

/** One thing that the POS program told the display. A step that the display could not read has no action. */
export interface Step extends Performed {
  /** How many bytes of the traffic there are up to its end. */
  readonly end: number
  /** The POS program had been silent before it, so the screen was there to be read. */
  readonly followsRest: boolean
  /** The display was not selected, so it went on to the printer. */
  readonly isForPrinter?: boolean
  readonly repertoire: Repertoire
  /** Some of its codes show user characters. */
  readonly hasGlyphs: boolean
  /** How many codes the display keeps of a command that is too long. The action has them all. */
  readonly room?: number
}

/** Some traffic, and the display that gets it. */
export interface Delivery {
  readonly dialect: Dialect
  readonly charset: Charset | undefined
  readonly chunks: readonly Chunk[]
  /** It is only a part of the traffic, so its last command may be cut off. */
  readonly isPart?: boolean
  /** The POS program is set up for this dialect, and the user's display is another model. */
  readonly isOtherModel?: boolean
}

/** Traffic as steps, which can be corrected and played again. */
export interface Script extends Delivery {
  readonly steps: readonly Step[]
}

const REST_MS = 300
/** A ticker sends a character or two at a time, at a pace that can be read. */
const TICKER = { restMs: 80, bytes: 2 }
/** Fewer characters may be a command's arguments, or a program changing only those that differ. */
export const SHORTEST_MESSAGE = 3

/** Tells of the actions that feature reports cause, which leave no trace. */
class TellingEmulator extends Emulator {
  onAction: ((action: Action) => void) | undefined

  override perform(action: Action, now?: number, command?: Command): void {
    super.perform(action, now, command)
    this.onAction?.(action)
  }
}

export function scriptOf(delivery: Delivery): Script {
  const { dialect, charset, chunks, isPart } = delivery
  const display = new TellingEmulator(dialect, factoryEeprom(dialect.model, charset))
  const steps: Step[] = []
  /** The codes of the last step that more bytes may join. */
  let run: number[] = []
  let position = 0
  let reportBytes = 0
  let followsRest = false

  function add({ bytes, command, action, fault, ignored }: Performed, end: number): void {
    const { repertoire, glyphs, glyphsOn, selected } = display.ram
    const codes = codesOf(action)
    const hasGlyphs = glyphsOn && codes.some((code) => glyphs.has(code))
    const last = steps.at(-1)
    if (action?.op === 'text' && last?.action?.op === 'text' && last.ignored === ignored && !followsRest) {
      for (const code of codes) run.push(code)
      steps[steps.length - 1] = { ...last, end, hasGlyphs: hasGlyphs || last.hasGlyphs }
      return
    }
    if (fault === 'overflow') for (const byte of bytes ?? []) if (byte >= SPACE) run.push(byte)
    const isOpen = action?.op === 'text' || fault === 'too-long'
    if (isOpen) run = [...codes]
    // Every field is written out, since steps of one shape are several times faster to make and to read.
    steps.push({
      bytes,
      command,
      action: isOpen && action && 'codes' in action ? { ...action, codes: run } : action,
      fault,
      ignored,
      end,
      followsRest,
      isForPrinter: !selected,
      repertoire,
      hasGlyphs,
      room: fault === 'too-long' ? codes.length : undefined,
    })
    followsRest = false
  }

  display.onAction = (action) => add({ action }, position)
  display.onTrace = (event) => {
    const { offset, bytes, command, fault, ignored } = event
    const isText = !command && !fault
    add(
      isText ? { bytes, ignored, action: { op: 'text', codes: [...bytes] } } : event,
      reportBytes + offset + bytes.length,
    )
  }
  let lastMs = 0
  for (const chunk of chunks) {
    const { atMs = 0, bytes, channel } = chunk
    const isTicker = bytes.length <= TICKER.bytes && channel === 'serial'
    followsRest ||= atMs - lastMs >= (isTicker ? TICKER.restMs : REST_MS)
    lastMs = atMs
    position += bytes.length
    if (channel === 'hid') reportBytes += bytes.length
    if (channel === 'hid' && reportFault(dialect.model, bytes)) add({ bytes, fault: 'malformed' }, position)
    deliver(display, { ...chunk, atMs: undefined })
  }
  if (!isPart) display.end()
  return { ...delivery, steps }
}

export function displayFor({ dialect, charset }: Delivery): Emulator {
  return new Emulator(dialect, factoryEeprom(dialect.model, charset))
}

export function play(display: Emulator, { action, command, ignored }: Step): void {
  if (action && !ignored) display.perform(action, undefined, command)
}

/** A step of our own, in the place of one of the POS program's. */
export function inPlaceOf({ end, repertoire }: Step, action: Action): Step {
  return { action, end, repertoire, followsRest: false, hasGlyphs: false }
}

/** The bytes for a POS program to send, if this display has a command for it. */
export function hexOf(dialect: Dialect, action: Action): string | undefined {
  return dialect.can(action) ? spacedHex(dialect.encode(action).bytes) : undefined
}

export function writes({ action, ignored }: Step): boolean {
  return !ignored && codesOf(action).length > 0
}

export function isPlainText(step: Step | undefined): boolean {
  return step?.action?.op === 'text' && writes(step)
}

export function isMove(step: Step | undefined, to: Direction): boolean {
  return !step?.ignored && step?.action?.op === 'move' && step.action.to === to
}

export function isLineFeed(step: Step | undefined): boolean {
  return isMove(step, 'down') && step?.bytes?.length === 1
}

/** One character for each byte, so that a pattern can be looked for. */
export function asLatin1(bytes: Iterable<number>): string {
  let text = ''
  for (const byte of bytes) text += String.fromCharCode(byte)
  return text
}
