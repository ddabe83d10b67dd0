import { codesByCharacter } from '../../display/text/charsets'
import type { CodePage } from '../../display/text/code-pages'

// A little of what POS programs send. It tells which bytes are usual, and what a wrong connection makes of them.

const SCREENS: readonly (readonly [CodePage, string, string])[] = [
  ['437', 'Welcome to our store', 'Next customer please'],
  ['437', 'Orange juice 1L', '2 x 1.95        3.90'],
  ['437', 'SUBTOTAL      $17.68', 'SALES TAX      $1.43'],
  ['437', 'Frozen pizza 350g', 'Amount due: 26.07'],
  ['437', 'PAID BY CARD', 'HAVE A NICE DAY!'],
  ['437', 'Black pepper (mill)', 'Change 0.85'],
  ['858', 'Würstchen im Glas', 'Zu zahlen 14,79 €'],
  ['1252', 'Pâté de campagne', 'Remise -10% 5,36'],
  ['852', 'Jogurt bílý 150 g', 'K úhradě 248,00 Kč'],
  ['866', 'Гречневая крупа', 'Всего 612.50 руб.'],
  ['866', 'ЖДЁМ ВАС СНОВА', 'ВНЕСЕНО       900.00'],
  ['1251', 'Подсолнечное масло', 'Скидка 37.40'],
  ['1251', 'ЯЙЦО КУРИНОЕ 10 ШТ', 'ПОЛУЧЕНО 500.00'],
]

const FRAMINGS: readonly ((upper: string, lower: string) => string)[] = [
  (upper, lower) => `\f${upper}\r\n${lower}`,
  (upper, lower) => `\x1b@\x1f$\x01\x01${upper}\x1f$\x01\x02${lower}`,
  (upper, lower) => `\x1bQA${upper}\r\x1bQB${lower}\r`,
  (upper, lower) => `\x10\x00${upper.padEnd(20)}\x10\x14${lower}`,
]

export function usualTraffic(): Uint8Array {
  const screens = SCREENS.flatMap(([page, upper, lower]) => {
    const codes = codesByCharacter('usa', page)
    const text = FRAMINGS.map((frame) => frame(upper, lower)).join('')
    return Array.from(text, (char) => codes.get(char)?.[0] ?? char.charCodeAt(0))
  })
  return Uint8Array.from(screens.flat())
}
