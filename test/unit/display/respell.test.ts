import { expect, test } from 'vitest'
import { codesByCharacter } from '../../../shared/display/text/charsets'
import { toCells } from '../../../shared/display/text/normalise'
import { respell } from '../../../shared/display/text/respell'

const inPage = (page) => (char) => codesByCharacter('usa', page).has(char)

function respelt(text, page, width = 40) {
  const cells = toCells(text)
  for (const { start, original, replacement } of respell(cells, width, inPage(page)).reverse())
    cells.splice(start, original.length, replacement ?? '?')
  return cells.join('')
}

test.each([
  ['Καλημέρα', '437', 'Kalimera'],
  ['ΣΟΦΙΑ, σας ευχαριστούμε', '437', 'SOFIA, sas efcharistoume'],
  ['Ευρώ 10 kΩ', '437', 'Evro 10 kΩ'],
  ['Ёлка Привіт', '866', 'Елка Привiт'],
  ['Добро дошли, Ђорђе', '866', 'Добро дошли, Djordje'],
  ['Щи ЩИ м’ясо', '437', "Shchi SHCHI m'yaso"],
  ['Příliš Việt', '437', 'Prílis Viêt'],
  ['Təşəkkür Ħobż Oʻzbek ✔️', '437', "Täsäkkür Hobz O'zbek √"],
  ['ありがとう', 'katakana', 'ｱﾘｶﾞﾄｳ'],
  ['I ❤️ you 👍🏽🙂', '437', 'I <3 you ?:)'],
  ['สวัสดี', '437', '??????'],
])('%s in page %s is %s', (text, page, shown) => expect(respelt(text, page)).toBe(shown))

test('every Cyrillic and Greek letter that the font has can be written in ASCII', () => {
  const letters =
    'абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєіїўәғқңөұүһђјљњћџѓѕќѐѝαβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ'
  const stuck = [...letters, ...letters.toUpperCase()].filter(
    (char) => !/^[ ->@-~]+$/.test(respelt(char, undefined)),
  )
  expect(stuck).toEqual([])
})

test('a long stand-in leaves room for a word that has no shorter one', () => {
  expect(respelt('€ Чай', '437', 8)).toBe('EUR Chaj')
  expect(respelt('€ Чай', '437', 7)).toBe('E Chaj')
})

test('a word that does not fit says by how much', () => {
  expect(respell([...'Щука'], 5, inPage('437'))).toEqual([
    { start: 0, original: [...'Щука'], replacement: 'Shchuka', excess: 2 },
  ])
})
