import { IntlMessageFormat } from 'intl-messageformat'
import { cached } from '../collections'
import type { Message, MessageKey, MessageParam, Term, Words } from './message'

export type Catalog = Readonly<Record<MessageKey, string>>
/** A language's words for the tables' terms, by meaning. */
export type Glossary = Readonly<Record<string, string>>
export type Translator = (words: Words) => string

type Format = (values: Record<string, string | number>) => unknown

const PLAIN_ARGUMENT = /\{(\w+)\}/g

/** Most messages only have blanks to fill. Loading the locale data for them would delay the first screen. */
function compile(text: string, language: string): Format {
  const isPlain = !/[{']/.test(text.replace(PLAIN_ARGUMENT, ''))
  if (isPlain) return (values) => text.replace(PLAIN_ARGUMENT, (_, name: string) => String(values[name]))
  return new IntlMessageFormat(text, language, {}, { ignoreTag: true }).format
}

/** Catalogs are in ICU message format. A parameter may itself be a message, or a list of them. Without a glossary, terms stay English. */
export function createTranslator(language: string, catalog: Catalog, glossary?: Glossary): Translator {
  const formats = new Map<MessageKey, Format>()

  function resolve(param: MessageParam): string | number {
    return typeof param === 'object' ? [param].flat().map(translate).join(', ') : param
  }

  function lookUp({ english, meanings }: Term): string {
    const known = meanings.map((meaning) => glossary && (glossary[meaning] ?? catalog[meaning as MessageKey]))
    return known.find(Boolean) ?? english
  }

  function fill({ key, params }: Message): string {
    if (!params) return catalog[key]
    const values = Object.entries(params).map(([name, param]) => [name, resolve(param)] as const)
    return String(cached(formats, key, () => compile(catalog[key], language))(Object.fromEntries(values)))
  }

  function translate(words: Words): string {
    if ('key' in words) return fill(words)
    return 'pieces' in words ? words.pieces.map(resolve).join('') : lookUp(words)
  }

  return translate
}
