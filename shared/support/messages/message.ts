import type { catalog } from './locales/en'

export type MessageKey = keyof typeof catalog
export type MessageParam = string | number | Words | readonly Words[]
export type MessageParams = Readonly<Record<string, MessageParam>>

/** Words for the user, kept as data so that they cross IPC and are put into a language only when shown. */
export interface Message {
  readonly key: MessageKey
  readonly params?: MessageParams
}

/** A name that the tables give in English. Another language takes the first of `meanings` that it has a word for. */
export interface Term {
  readonly english: string
  readonly meanings: readonly string[]
}

/** Pieces that are run together in every language, such as a command's bytes and the names of its arguments. */
export interface Phrase {
  readonly pieces: readonly (string | Words)[]
}

/** The option, profile key or id for a remedy. It reads ` (--charset)` in a terminal, and is left out in the window. */
export interface OptionHint {
  readonly option: string
}

export type Words = Message | Term | Phrase | OptionHint

export function optionHint(option: string): OptionHint {
  return { option }
}

export function term(english: string, meanings: readonly string[] = [english]): Term {
  return { english, meanings }
}

export function phrase(pieces: Phrase['pieces'], separator = ' '): Phrase {
  return { pieces: pieces.flatMap((piece, index) => (index > 0 ? [separator, piece] : [piece])) }
}

export function msg(key: MessageKey, params?: MessageParams): Message {
  return params ? { key, params } : { key }
}
