import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { udevRules } from '../../shared/models/hid'

test('the udev rule that ships covers exactly the models with a HID mode', () => {
  const file = readFileSync(
    new URL('../../build/linux/70-pole-display-studio.rules', import.meta.url),
    'utf8',
  )
  expect(file.replace(/^#.*\n/gm, '')).toBe(`${udevRules()}\n`)
})
