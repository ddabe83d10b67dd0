import { catalog } from './locales/en'
import type { Words } from './message'
import { createTranslator, type Translator } from './translator'

export const english: Translator<Words> = createTranslator('en', catalog)
