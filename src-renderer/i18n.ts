import { shallowRef } from 'vue'
import { english } from '../shared/i18n/english'
import type { Language } from '../shared/i18n/languages'
import { loadTranslator } from '../shared/i18n/load-translator'
import { msg, type Message, type MessageKey, type MessageParams } from '../shared/i18n/message'
import type { Translator } from '../shared/i18n/translator'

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
