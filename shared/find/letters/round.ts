import type { Command } from '../../commands/command'
import { lineLabel, wireTimeMs, type LineSettings } from '../../display/line-settings'
import type { Charset } from '../../display/text/charsets'
import { toCells } from '../../display/text/normalise'
import type { Dialect } from '../../models/dialect'
import { adviseCommandSet } from '../../models/command-set-change'
import { numberedPages, pageCommandIn, selectNumber } from '../../models/page-command'
import { PlanBuilder } from '../../planner/builder'
import { clearEffects, takeControl } from '../../planner/serial/recovery'
import { sum } from '../../support/collections'
import { Refusal } from '../../support/errors'
import { spacedHex } from '../../support/hex'
import { msg, type Message } from '../../support/messages/message'
import { candidatesFor } from '../candidates'
import { Codes } from '../codes'
import { inHarmlessPieces, isHarmlessAsSent } from '../harmless'
import { HOLD_MS } from '../schedule'
import type { Chunk, Showing } from '../search'
import { USUAL_NUMBERS, samplesByNumber, startNumber, type Sample } from './samples'
import { bytesOfBlankScreen, bytesOfScreen, fillScreens, type CodedSample, type Screen } from './screens'
import { HANDY_LENGTH, spellingsOf } from './spellings'

/** For the usual numbers. It leaves a little of a minute for opening the port. */
const USUAL_NUMBERS_MS = 56_000
/** Nobody reads a code in less. A round then takes longer instead. */
const SHORTEST_HOLD_MS = 1000
/** A screen that stays this long is easy to read. */
const EASY_HOLD_MS = 1400

/** Everything that "Find my letters" sends. */
export interface LettersRound {
  readonly showings: readonly Showing<CodedSample>[]
  /** Clears the screen, and selects the code page that the display probably had. */
  readonly closing: readonly Chunk[]
  /** What the user should know before it starts. */
  readonly notes: readonly Message[]
  /** Where the round is harmless only if the display really has the given connection settings. */
  readonly warning?: Message
}

/** Refuses a command set whose code page command is not known, and names the model's other ones. */
export function neededPageCommand(dialect: Dialect): Command {
  const { model, set, commands } = dialect
  const row = pageCommandIn(commands)
  if (row) return row
  const able = candidatesFor(model.id).filter((other) => pageCommandIn(other.commands))
  throw new Refusal([
    msg('letters.noCommand', { model: model.name, set: set.name }),
    adviseCommandSet(
      dialect,
      able.map((other) => other.set),
    ) ?? msg('letters.noOtherSet'),
  ])
}

function samplesOf(dialect: Dialect, word: string): Sample[][] {
  const row = neededPageCommand(dialect)
  return samplesByNumber(dialect, row, spellingsOf(word, numberedPages(row, dialect.commands).values()))
}

/** What the user is told before anything is sent. Refuses a word or a command set that cannot be tried. */
export function whatWillBeSent(dialect: Dialect, word: string): Message {
  const command = spacedHex(neededPageCommand(dialect).prefix)
  return msg('letters.willSend', { command, count: samplesOf(dialect, word).length, word: word.trim() })
}

/** The screens up to the last one with a usual number. */
function usualPart(screens: readonly Screen[]): Screen[] {
  const isUsual = (screen: Screen): boolean => screen.some(({ number }) => USUAL_NUMBERS.includes(number))
  return screens.slice(0, screens.findLastIndex(isUsual) + 1)
}

/** Some displays may redraw the whole screen in a new code page. So numbers share a screen only if time is short. */
function screensOf(byNumber: readonly (readonly CodedSample[])[]): Screen[] {
  const apart = byNumber.flatMap(fillScreens)
  return usualPart(apart).length * EASY_HOLD_MS <= USUAL_NUMBERS_MS ? apart : fillScreens(byNumber.flat())
}

function timeOf(chunks: readonly Chunk[], line: LineSettings): number {
  return sum(chunks.map(({ bytes, waitMs }) => wireTimeMs(bytes.length, line) + waitMs))
}

/** The longest that lets the usual numbers pass in their time. `usual` has the chunks of each of their screens. */
function holdFor(usual: readonly (readonly Chunk[])[], line: LineSettings): number {
  const leftMs = USUAL_NUMBERS_MS - timeOf(usual.flat(), line)
  return Math.min(HOLD_MS, Math.max(SHORTEST_HOLD_MS, leftMs / usual.length))
}

/** Undoes whatever the POS program left that would hide the samples. */
function openingFor(dialect: Dialect): readonly Chunk[] {
  const plan = new PlanBuilder(dialect, {})
  takeControl(plan)
  clearEffects(plan, false)
  return plan.finish().steps
}

/** `charset` is the display's stored character set, where anything is known of it. */
export function lettersRound(
  dialect: Dialect,
  line: LineSettings,
  word: string,
  charset?: Charset,
): LettersRound {
  const row = neededPageCommand(dialect)
  const codes = new Codes({ from: 1 })
  const screens = screensOf(
    samplesOf(dialect, word).map((samples) => samples.map((sample) => ({ ...sample, code: codes.take() }))),
  )
  const cut = inHarmlessPieces(line)
  let needsRightLine = false
  const safely = (bytes: Iterable<number>, waitMs = 0): Chunk[] => {
    const whole = Uint8Array.from(bytes)
    const pieces = cut(whole)
    // With parity, for one, a display at another parity can misread every command that begins with ESC.
    needsRightLine ||= !pieces
    return (
      pieces?.map((piece) => ({ ...piece, waitMs: Math.max(piece.waitMs, waitMs) })) ?? [
        { bytes: whole, waitMs },
      ]
    )
  }

  const opening = openingFor(dialect).flatMap(({ bytes, waitMs }) => safely(bytes, waitMs))
  const drawn = screens.map((screen, index) => [
    ...(index === 0 ? opening : []),
    ...safely(bytesOfScreen(dialect, row, screen)),
  ])
  const usualNumber = startNumber(dialect, row, charset && dialect.model.charsets[charset]?.page)
  const closing = safely([...bytesOfBlankScreen(dialect), ...selectNumber(row, usualNumber)])
  if (!isHarmlessAsSent([...drawn.flat(), ...closing].flatMap(({ bytes }) => [...bytes])))
    throw new Refusal(msg('letters.unsafe', { word }))

  const holdMs = holdFor(drawn.slice(0, usualPart(screens).length), line)
  const roundMs = timeOf(drawn.flat(), line) + drawn.length * holdMs
  const isHurried = holdMs < EASY_HOLD_MS && toCells(word).length > HANDY_LENGTH
  return {
    showings: drawn.map((chunks, index) => ({ chunks, holdMs, captions: screens[index] ?? [] })),
    closing,
    notes: [
      msg('letters.takes', { seconds: Math.ceil(roundMs / 5000) * 5 }),
      ...(isHurried ? [msg('letters.shorterWord', { limit: HANDY_LENGTH })] : []),
    ],
    warning: needsRightLine ? msg('letters.needsRightLine', { line: lineLabel(line) }) : undefined,
  }
}
