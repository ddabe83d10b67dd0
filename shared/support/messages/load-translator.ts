import { english } from './english'
import type { Language } from './languages'
import { createTranslator, type Catalog, type Translator } from './translator'

const CATALOGS: Record<Exclude<Language, 'en'>, () => Promise<{ catalog: Catalog }>> = {
  cs: () => import('./locales/cs'),
  ru: () => import('./locales/ru'),
}

export async function loadTranslator(language: Language): Promise<Translator> {
  return language === 'en' ? english : createTranslator(language, (await CATALOGS[language]()).catalog)
}
