import type { catalog } from './locales/en'

export type MessageKey = keyof typeof catalog
export type MessageParam = string | number | Message | readonly Message[]
export type MessageParams = Readonly<Record<string, MessageParam>>

/** Words for the user, kept as data so that they cross IPC and are put into a language only when shown. */
export interface Message {
  readonly key: MessageKey
  readonly params?: MessageParams
}

export function msg(key: MessageKey, params?: MessageParams): Message {
  return params ? { key, params } : { key }
}
