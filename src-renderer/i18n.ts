import { shallowRef } from 'vue'
import type { Language } from '../shared/support/messages/languages'
import { loadTranslator } from '../shared/support/messages/load-translator'
import { catalog } from '../shared/support/messages/locales/en'
import {
  msg,
  type Message,
  type MessageKey,
  type MessageParams,
  type Words,
} from '../shared/support/messages/message'
import { createTranslator } from '../shared/support/messages/translator'

const translator = shallowRef(createTranslator('en', { catalog }, 'window'))

export async function useLanguage(language: Language): Promise<void> {
  translator.value = await loadTranslator(language, 'window')
  document.documentElement.lang = language
}

/** Reactive: whatever calls it is drawn again when the language changes. */
export function t(message: MessageKey | Words, params?: MessageParams): string {
  return translator.value(typeof message === 'string' ? msg(message, params) : message)
}

export function duration(ms: number): Message {
  return msg('common.seconds', { seconds: Math.max(Math.round(ms / 100), 1) / 10 })
}
