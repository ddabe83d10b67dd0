import { catalog } from './locales/en'
import { createTranslator, type Translator } from './translator'

export const english: Translator = createTranslator('en', { catalog }, 'command-line')
