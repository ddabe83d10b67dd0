import { shallowRef } from 'vue'
import { english } from '../shared/support/messages/english'
import type { Language } from '../shared/support/messages/languages'
import { loadTranslator } from '../shared/support/messages/load-translator'
import {
  msg,
  type Message,
  type MessageKey,
  type MessageParams,
  type Words,
} from '../shared/support/messages/message'
import type { Translator } from '../shared/support/messages/translator'

/** Some remedies name a command-line option, for which the window has a control. */
const OPTION_HINT = / \(--(charset|allow-empty)\)/g

const translator = shallowRef<Translator>(english)
let spoken: Language = 'en'
let withGlossary = false

export async function useLanguage(language: Language): Promise<void> {
  spoken = language
  translator.value = await loadTranslator(language, { withGlossary })
  document.documentElement.lang = language
}

/** For the screen that names commands. From then on the glossary comes with every language. */
export function useGlossary(): Promise<void> {
  withGlossary = true
  return useLanguage(spoken)
}

/** Reactive: whatever calls it is drawn again when the language changes. */
export function t(message: MessageKey | Words, params?: MessageParams): string {
  return translator
    .value(typeof message === 'string' ? msg(message, params) : message)
    .replaceAll(OPTION_HINT, '')
}

export function duration(ms: number): Message {
  return msg('common.seconds', { seconds: Math.max(Math.round(ms / 100), 1) / 10 })
}
