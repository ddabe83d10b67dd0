export const LANGUAGES = ['en', 'cs', 'ru'] as const
export type Language = (typeof LANGUAGES)[number]

export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', cs: 'Čeština', ru: 'Русский' }

/** The first of the system's locales, such as `cs-CZ` or `ru_RU.UTF-8`, that there is a catalog for. */
export function pickLanguage(locales: readonly string[]): Language {
  const spoken = locales.map((locale) =>
    LANGUAGES.find((language) => language === locale.toLowerCase().split(/[-_.]/)[0]),
  )
  return spoken.find(Boolean) ?? 'en'
}
