import { lineLabel, type LineSettings } from '../display/line-settings'
import { charsetName, type Charset } from '../display/text/charsets'
import type { Frame } from '../emulator/frame'
import { dialectOf, type Dialect } from '../models/dialect'
import { msg, type Message } from '../support/messages/message'

/** One thing that the display may be, as far as the answers go. */
export interface Fit {
  readonly dialect: Dialect
  readonly charset?: Charset
}

/** Bytes, and the silence after them. */
export interface Chunk {
  readonly bytes: Uint8Array
  readonly waitMs: number
}

/** Something that the user picks by typing the digits that the display shows for it. */
export interface Coded {
  readonly code: string
}

/** One screen of a sweep: what is sent, how long it stays, and what each code on it stands for. */
export interface Showing<Caption extends Coded> {
  readonly chunks: readonly Chunk[]
  readonly holdMs: number
  readonly captions: readonly Caption[]
}

/** One place in a sweep's round. */
export interface Turn<Caption extends Coded> {
  readonly line: LineSettings
  /** The same in every round. Nothing where there is nothing harmless to send. */
  readonly showing: () => Showing<Caption> | undefined
}

/** A screen to send, and what it can look like. The user says which, and so rules the others out. */
export interface PictureTest {
  readonly topic: 'commandSet' | 'charset'
  readonly chunks: readonly Chunk[]
  readonly looks: readonly { readonly frame: Frame; readonly fits: readonly Fit[] }[]
}

/** What the user is told or asked during a search. A code is awaited from the start, and a number after `pictures`. */
export type SearchEvent =
  | {
      readonly kind: 'trying'
      readonly port: string
      readonly line: LineSettings
      /** How much of the round is over. */
      readonly fraction: number
    }
  | { readonly kind: 'roundOver' }
  | { readonly kind: 'portFailed'; readonly reasons: readonly Message[] }
  | { readonly kind: 'unknownCode'; readonly typed: string }
  | { readonly kind: 'sending' }
  | { readonly kind: 'pictures'; readonly topic: PictureTest['topic']; readonly frames: readonly Frame[] }

export interface FittingModel {
  readonly model: string
  readonly commandSet: string
  /** The stored character set, where a picture told it. */
  readonly charset?: Charset
}

export interface Finding {
  readonly port: string
  readonly line: LineSettings
  /** Otherwise each command set is only the likeliest. */
  readonly isCommandSetSure: boolean
  /** The likeliest first. */
  readonly models: readonly [FittingModel, ...FittingModel[]]
}

export function describeFinding({ port, line, models, isCommandSetSure }: Finding): Message[] {
  const [likeliest] = models
  const { charset } = likeliest
  return [
    msg('find.found', { port, line: lineLabel(line) }),
    msg(isCommandSetSure ? 'find.commandSet' : 'find.likelyCommandSet', {
      set: dialectOf(likeliest).set.name,
    }),
    ...(charset ? [msg('find.charset', { name: charsetName(charset) })] : []),
    msg('find.afterwards'),
  ]
}

/** What to check when no code was readable. */
export const CHECKLIST: readonly Message[] = (
  ['power', 'cable', 'ttl', 'printer', 'deselected'] as const
).map((item) => msg(`find.check.${item}`))
