import { IntlMessageFormat } from 'intl-messageformat'
import { cached } from '../collections'
import type { Message, MessageKey, MessageParam, Term, Words } from './message'

export type Catalog = Readonly<Record<MessageKey, string>>
/** A language's words for the tables' terms, by meaning. */
export type Glossary = Readonly<Record<string, string>>
export type Translator = (words: Words) => string

export interface Vocabulary {
  readonly catalog: Catalog
  /** Without one, terms stay English. */
  readonly glossary?: Glossary
}

/** The window has a control where the command line has an option, so only `command-line` names options. */
export type Surface = 'command-line' | 'window'

/** Catalogs are in ICU message format. A parameter may itself be a message, or a list of them. */
export function createTranslator(
  language: string,
  { catalog, glossary }: Vocabulary,
  surface: Surface,
): Translator {
  const formats = new Map<MessageKey, IntlMessageFormat>()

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
    const compile = (): IntlMessageFormat =>
      new IntlMessageFormat(catalog[key], language, {}, { ignoreTag: true })
    return String(cached(formats, key, compile).format(Object.fromEntries(values)))
  }

  function translate(words: Words): string {
    if ('key' in words) return fill(words)
    if ('option' in words) return surface === 'command-line' ? ` (${words.option})` : ''
    return 'pieces' in words ? words.pieces.map(resolve).join('') : lookUp(words)
  }

  return translate
}
