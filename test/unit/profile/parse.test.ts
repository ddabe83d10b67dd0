import { expect, test } from 'vitest'
import { parseProfile } from '../../../shared/profile/parse'
import { serialiseProfile } from '../../../shared/profile/profile'
import { FULL_PROFILE, POSUA, profile } from '../../support/profiles'

test('a profile comes back from its file as it was', () => {
  expect(parseProfile(serialiseProfile(FULL_PROFILE))).toEqual(FULL_PROFILE)
})

test.each([
  [profile(POSUA, { wellcome: [] }), /Unknown key “wellcome”/],
  [profile(POSUA, { settings: { bawd: 1 } }), /Unknown key “settings.bawd”/],
  [profile(POSUA, { settings: { parity: 'E' } }), /settings.parity must be one of: "none", "even"/],
  [profile(POSUA, { welcome: 'Hi' }), /^[^\n]*welcome is a list of one or two lines[^\n]*$/],
  [profile(POSUA, { layers: ['Hi'] }), /^[^\n]*layers\[0\] is a list of one or two lines[^\n]*$/],
  [profile(POSUA, { layers: Array(1000).fill(['a']) }), /^[^\n]*layers has too many items[^\n]*$/],
  [profile(POSUA, { welcome: ['a', 'b', 'c'] }), /welcome has too many items. Give at most 2/],
  [
    profile(POSUA, { glyphs: [{ code: 160, rows: Array(7).fill('##') }] }),
    /glyphs\[0\].rows\[0\] is not a row of dots/,
  ],
  [profile('acme'), /no model “acme”. Choose one of: .*firich-fv2029/],
  [profile(POSUA, { commandSet: 'aedex' }), /no command set “aedex”/],
  [{ ...profile(POSUA), version: 2, hologram: true }, /format version 2, from a newer/],
  [{ name: 'package' }, /not a display profile/],
  [[], /not a display profile/],
])('%j is refused', (content, message) =>
  expect(() => parseProfile(JSON.stringify(content))).toThrow(message),
)
