import { shallowRef } from 'vue'
import { english } from '../shared/support/messages/english'
import type { Language } from '../shared/support/messages/languages'
import { loadTranslator } from '../shared/support/messages/load-translator'
import { msg, type Message, type MessageKey, type MessageParams } from '../shared/support/messages/message'
import type { Translator } from '../shared/support/messages/translator'

const translator = shallowRef<Translator>(english)

export async function useLanguage(language: Language): Promise<void> {
  translator.value = await loadTranslator(language)
  document.documentElement.lang = language
}

/** Reactive: whatever calls it is drawn again when the language changes. */
export function t(message: MessageKey | Message, params?: MessageParams): string {
  return translator.value(typeof message === 'string' ? msg(message, params) : message)
}

export function duration(ms: number): Message {
  return msg('common.seconds', { seconds: Math.max(Math.round(ms / 100), 1) / 10 })
}
