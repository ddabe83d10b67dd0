import type { Language } from './languages'
import { catalog } from './locales/en'
import { createTranslator, type Catalog, type Glossary, type Surface, type Translator } from './translator'

type Sources = Promise<[{ catalog: Catalog }, { default: Glossary }?]>

const SOURCES: Record<Language, () => Sources> = {
  en: () => Promise.resolve([{ catalog }]),
  cs: () => Promise.all([import('./locales/cs'), import('./glossaries/cs.json')]),
  ru: () => Promise.all([import('./locales/ru'), import('./glossaries/ru.json')]),
}

export async function loadTranslator(
  language: Language,
  surface: Surface = 'command-line',
): Promise<Translator> {
  const [{ catalog }, glossary] = await SOURCES[language]()
  return createTranslator(language, { catalog, glossary: glossary?.default }, surface)
}
