import { expect, test } from 'vitest'
import { parseCaseFile } from '../../../shared/conformance/case-file'
import { parseRecipe } from '../../../shared/devices/recipe'
import { POSUA } from '../../support/profiles'

const recipe = (step, rest = {}) =>
  JSON.stringify({
    format: 'poledisplay-usb-recipe',
    version: 1,
    name: 'A',
    model: POSUA,
    toCdc: { steps: [step] },
    ...rest,
  })

test.each([
  [
    recipe({ report: '04 01', waitMs: '100' }),
    /steps\[0\]\.waitMs is in quotes.*not a number\. Write 100 without quotes\.$/,
  ],
  [recipe({ read: '4', length: '4' }), /steps\[0\]\.read is in quotes[^]*steps\[0\]\.length is in quotes/],
  [recipe({ read: 4 }), /steps\[0\]\.length is missing\. Add it as a number\.$/],
  [recipe({ read: 256, length: 4 }), /steps\[0\]\.read is too large/],
  [recipe({ report: 4 }), /steps\[0\]\.report has the wrong kind of value\. Write text in quotes\.$/],
  [recipe({ report: '04', wait: 1 }), /Unknown key “toCdc\.steps\[0\]\.wait”/],
  [recipe('04 01'), /steps\[0\] has the wrong kind of value\. Write an object/],
  [recipe({ report: '04' }, { version: '1' }), /version is in quotes/],
  [recipe({ report: '04' }, { virtualOnly: 'true' }), /virtualOnly is in quotes.*Write true without/],
])('the mistake in %s is named', (text, reason) => {
  expect(() => parseRecipe(text)).toThrow(reason)
})

test('a number in quotes is named in a case file too', () => {
  const cases = [{ name: 'A', steps: [{ hex: '0c', waitMs: '50' }] }]
  const text = JSON.stringify({ format: 'poledisplay-cases', version: 1, model: POSUA, cases })
  expect(() => parseCaseFile(text)).toThrow(/cases\[0\]\.steps\[0\]\.waitMs is in quotes/)
})
