import { CHARSETS, type Charset } from '../../shared/display/text/charsets'
import { plainWord } from '../../shared/rollout/columns'
import czech from '../../shared/support/messages/locales/cs/core.json' with { type: 'json' }
import english from '../../shared/support/messages/locales/en/core.json' with { type: 'json' }
import russian from '../../shared/support/messages/locales/ru/core.json' with { type: 'json' }

const CHARSET_BY_NAME = new Map(
  CHARSETS.flatMap((charset) => {
    const names = [english, czech, russian].map((words) => words[`charset.${charset}`])
    return [charset, ...names].map((name) => [plainWord(name), charset] as const)
  }),
)

/** By its id, or by its name in the window in any language. */
export function charsetInCell(text: string): Charset | undefined {
  return CHARSET_BY_NAME.get(plainWord(text))
}
