import type { Op } from '../commands/actions'
import type { Burst } from '../traffic/pacing'
import type { LineSettings } from '../display/line-settings'
import type { Frame } from '../emulator/frame'
import { msg, term, type Message } from '../support/messages/message'
import type { Target } from '../models/dialect'
import type { ReadBack } from '../commands/hid/protocol'
import type { Channel } from '../planner/plan'
import type { Charset } from '../display/text/charsets'

export const CASE_GROUPS = ['commands', 'wraps', 'charts', 'dots', 'brightness', 'own'] as const
export type CaseGroup = (typeof CASE_GROUPS)[number]

/** The display under test, as it is set now. */
export interface Subject {
  readonly target: Target
  readonly channel: Channel
  readonly line: LineSettings
  /** Its stored character set; the factory's if not given. */
  readonly charset?: Charset
}

/** What is sent for a case, and what can be checked without eyes. */
export interface Trial {
  /** They begin by bringing the display to a known state. */
  readonly bursts: Burst[]
  /** Where reading these reports settles the case. */
  readonly readBack?: readonly ReadBack[]
  /** A tester's own expected text, in place of the emulator's screen. */
  readonly lines?: readonly string[]
}

export interface Case extends Trial {
  readonly group: CaseGroup
  readonly title: Message
  /** Writes EEPROM. */
  readonly stored: boolean
  /** The assumptions that the expected screen relies on. In English, as the tables are. */
  readonly assumed: readonly string[]
  /** The meaning of the command that it is about. */
  readonly op?: Op
  /** Why it must not be sent to this display. */
  readonly obstacle?: Message
}

/** A glossary finds each assumption by its English text. */
export function assumptionNotes({ assumed }: Case): Message[] {
  return assumed.map((text) => msg('check.assumed', { assumed: term(text) }))
}

export const VERDICTS = ['passed', 'failed', 'skipped'] as const
export type Verdict = (typeof VERDICTS)[number]

export interface Judgement {
  readonly verdict: Verdict
  /** Who or what judged, and why. */
  readonly reasons: readonly Message[]
  /** What the virtual display showed instead. */
  readonly actual?: Frame
  /** The case never reached the display, so its verdict says nothing about the firmware. */
  readonly unsent?: boolean
}

export function skipped(reason: Message): Judgement {
  return { verdict: 'skipped', reasons: [reason] }
}

export function byTester(verdict: Verdict, note: string | undefined): Judgement {
  return { verdict, reasons: [note ? msg('check.testerNote', { note }) : msg('check.byTester')] }
}

export interface CaseResult extends Judgement {
  readonly case: Case
}
