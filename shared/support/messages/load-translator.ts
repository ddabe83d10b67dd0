import { english } from './english'
import type { Language } from './languages'
import { createTranslator, type Catalog, type Glossary, type Translator } from './translator'

interface Sources {
  catalog(): Promise<{ catalog: Catalog }>
  glossary(): Promise<{ default: Glossary }>
}

const SOURCES: Record<Exclude<Language, 'en'>, Sources> = {
  cs: { catalog: () => import('./locales/cs'), glossary: () => import('./glossaries/cs.json') },
  ru: { catalog: () => import('./locales/ru'), glossary: () => import('./glossaries/ru.json') },
}

/** What names no commands, such as the window's first screen, can do without the glossary. */
export async function loadTranslator(language: Language, { withGlossary = true } = {}): Promise<Translator> {
  if (language === 'en') return english
  const sources = SOURCES[language]
  const { catalog } = await sources.catalog()
  return createTranslator(language, catalog, withGlossary ? (await sources.glossary()).default : undefined)
}
