import { expect, test } from 'vitest'
import { quoted } from '../../../src-main/cli/advice'

test.each([
  ['C:\\Tills\\shops.csv', 'C:\\Tills\\shops.csv'],
  ['store=Brno & sons', '"store=Brno & sons"'],
  ['3,7-9', '"3,7-9"'],
  ['say "hi"', '"say ""hi"""'],
  ['C:\\My tills\\', '"C:\\My tills\\\\"'],
  ['%PATH%', '""^%"PATH"^%""'],
  ['', '""'],
])('%s is quoted for cmd', (word, expected) => expect(quoted(word, 'win32')).toBe(expected))
