import type { Language } from './languages'
import { catalog } from './locales/en'
import { createTranslator, type Catalog, type Glossary, type Surface, type Translator } from './translator'

type Sources = Promise<[{ catalog: Catalog }, ...{ default: Glossary }[]]>

const SOURCES: Record<Language, () => Sources> = {
  en: () => Promise.resolve([{ catalog }]),
  cs: () =>
    Promise.all([
      import('./locales/cs'),
      import('./glossaries/cs.json'),
      import('./glossaries/cs-assumptions.json'),
    ]),
  ru: () =>
    Promise.all([
      import('./locales/ru'),
      import('./glossaries/ru.json'),
      import('./glossaries/ru-assumptions.json'),
    ]),
}

export async function loadTranslator(
  language: Language,
  surface: Surface = 'command-line',
): Promise<Translator> {
  const [{ catalog }, ...parts] = await SOURCES[language]()
  const entries = parts.flatMap((part) => Object.entries(part.default))
  const glossary = parts.length > 0 ? Object.fromEntries(entries) : undefined
  return createTranslator(language, { catalog, glossary }, surface)
}
