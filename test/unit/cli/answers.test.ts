import { expect, test } from 'vitest'
import { isYes } from '../../../src-main/cli/terminal'

test.each(['y', 'Y', ' yes ', 'Ano', 'д', 'Да'])('%j is yes', (answer) => {
  expect(isYes(answer, 'en')).toBe(true)
})

test.each(['', 'n', 'abort', 'again', 'absolutely not', 'ani ne', 'yikes', 'yes, no', 'даже не думай'])(
  '%j is not yes in any language',
  (answer) => expect(['en', 'cs', 'ru'].filter((language) => isYes(answer, language))).toEqual([]),
)

test('a lone "a" is yes only in Czech', () => {
  expect(['en', 'cs', 'ru'].filter((language) => isYes('a', language))).toEqual(['cs'])
})
