import type { ReadBack } from '../commands/hid/protocol'
import type { Row } from '../display/geometry'
import type { LineSettings } from '../display/line-settings'
import type { UserGlyph } from '../display/glyph'
import type { Message } from '../support/messages/message'
import type { DipValues } from '../models/dip-switches'
import type { FoundPages } from '../models/found-pages'
import type { Feature } from '../models/features'
import type { Charset } from '../display/text/charsets'
import type { Fact } from '../support/fact'
import type { Memory, MemoryChange, StoredLine } from './memory'
import type { PosTextEffect } from './pos-text/effect'

/** What a plan's bytes are: serial commands, even where HID reports carry them, or feature reports. */
export type Channel = 'serial' | 'hid'

/** What a step is for. Those from `welcome` to `parity` are named after the feature that they write. */
export type StepKind =
  | 'prepare'
  | 'reset'
  | 'font'
  | 'draw'
  | 'restore'
  | 'unload'
  | 'appearance'
  | 'motion'
  | 'welcome'
  | 'layers'
  | 'charset'
  | 'glyphs'
  | 'baud'
  | 'parity'
  | 'commandSet'
  | 'erase'
  | 'demo'
  | 'raw'

export interface Step {
  readonly kind: StepKind
  readonly label: Message
  /** Serial bytes, or one feature report with its id first. */
  readonly bytes: Uint8Array
  /** The silence that follows, from when the last byte has left the wire. */
  readonly waitMs: number
  /** Writes EEPROM. */
  readonly stored: boolean
  /** The display listens at these settings once the step is done. */
  readonly newLine?: Partial<LineSettings>
  /** It may listen at these once the step is done, or only after a restart. The host stays where it was. */
  readonly possibleLine?: Partial<LineSettings>
  /** The display is in this command set once the step is done. */
  readonly newCommandSet?: string
  readonly readBack?: ReadBack
}

/** Whether sending these writes EEPROM. */
export function anyStored(steps: readonly Step[]): boolean {
  return steps.some((step) => step.stored)
}

export interface ManualStep {
  readonly message: Message
  readonly switches?: DipValues
}

export interface Place {
  readonly section: 'welcome' | 'screen' | 'layer' | 'marquee'
  readonly layer?: number
  readonly row: Row
}

export type WarningTopic =
  /** The POS program's text changes for good, or may. */
  | 'pos-text'
  | 'pos-text-until-off'
  /** A welcome message or layer that was stored earlier will look different. */
  | 'stored-text'
  /** Knowing the stored character set for sure would settle it. */
  | 'unknown-set'
  /** The display may not have a character where we assume it. “Find my letters” would settle that. */
  | 'letters'
  | 'text'
  | 'charset'
  | 'glyphs'
  | 'motion'
  | 'appearance'
  | 'line'

export interface Warning extends Message {
  readonly topic: WarningTopic
}

export type ProblemKind =
  | 'text'
  | 'no-value'
  | 'out-of-codes'
  | 'needs-user-set'
  | 'glyph'
  | 'glyph-misfit'
  | 'motion'
  | 'layer-conflict'
  | 'setting'
  | 'lacking'
  | 'channel'

/** Characters that cannot be shown, and what could stand in for them. */
export interface Unshown {
  readonly chars: readonly string[]
  /** One character, or the whole word where that must be transliterated. */
  readonly original: string
  readonly replacement?: string
  readonly canDraw?: boolean
}

export interface Problem {
  readonly kind: ProblemKind
  readonly message: Message
  /** The message without its remedy, for where buttons offer that. */
  readonly summary?: Message
  readonly place?: Place
  readonly unshown?: Unshown
  /** What the model lacks. */
  readonly feature?: Feature
  /** The display could do it in CDC mode. */
  readonly needsCdc?: boolean
}

export interface Plan {
  readonly channel: Channel
  readonly steps: readonly Step[]
  readonly manual: readonly ManualStep[]
  readonly warnings: readonly Warning[]
  /** A plan with problems is good for a preview only. */
  readonly problems: readonly Problem[]
  /** The stored character set that the plan writes or asks for. */
  readonly charset?: Charset
  /** The user characters that it defines, drawn ones and those kept for the POS program included. */
  readonly glyphs: readonly UserGlyph[]
  readonly memory: MemoryChange
  readonly posText: readonly PosTextEffect[]
  /** The 40 codes that it leaves on the screen, if it draws one. */
  readonly screen?: readonly number[]
  /** The built-in characters that its text needs, by code. */
  readonly needed?: ReadonlyMap<number, string>
}

/** What the plan asks the user to set by DIP switch. */
export function askedSwitches({ manual }: Plan): DipValues {
  return Object.fromEntries(manual.flatMap(({ switches }) => Object.entries(switches ?? {})))
}

export function warningsAbout({ warnings }: Plan, ...topics: WarningTopic[]): Warning[] {
  return warnings.filter(({ topic }) => topics.includes(topic))
}

/** Whether the plan changes the POS program's text for good, or may. */
export function changesPosText(plan: Plan): boolean {
  return warningsAbout(plan, 'pos-text').length > 0
}

export function problemsOfKind({ problems }: Plan, ...kinds: ProblemKind[]): Problem[] {
  return problems.filter(({ kind }) => kinds.includes(kind))
}

/**
 * What is known of the display that a plan is for. The next display on a cable may be another, so what is only
 * remembered may choose a plan or add a warning, but never removes a step or a warning.
 */
export interface PlanContext {
  readonly channel?: Channel
  readonly line?: LineSettings
  /** The character set that it has stored. */
  readonly charset?: Fact<Charset>
  /** These three are always only remembered. */
  readonly foundPages?: FoundPages
  readonly storedGlyphs?: readonly UserGlyph[]
  readonly storedLines?: readonly StoredLine[]
}

/** For planning with nothing but a memory of the display. */
export function contextOf({ charset, glyphs, lines }: Memory): PlanContext {
  return {
    charset: charset && { value: charset, source: 'remembered' },
    storedGlyphs: glyphs,
    storedLines: lines,
  }
}
