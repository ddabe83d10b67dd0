import { IntlMessageFormat } from 'intl-messageformat'
import { cached } from '../support/collections'
import type { Message, MessageKey, MessageParam } from './message'

export type Catalog = Readonly<Record<MessageKey, string>>
export type Translator = (message: Message) => string

/** Catalogs are in ICU message format. A parameter may itself be a message, or a list of them. */
export function createTranslator(language: string, catalog: Catalog): Translator {
  const formats = new Map<MessageKey, IntlMessageFormat>()

  function resolve(param: MessageParam): string | number {
    return typeof param === 'object' ? [param].flat().map(translate).join(', ') : param
  }

  function translate({ key, params }: Message): string {
    if (!params) return catalog[key]
    const format = cached(
      formats,
      key,
      () => new IntlMessageFormat(catalog[key], language, {}, { ignoreTag: true }),
    )
    const values = Object.entries(params).map(([name, param]) => [name, resolve(param)] as const)
    return String(format.format(Object.fromEntries(values)))
  }

  return translate
}
