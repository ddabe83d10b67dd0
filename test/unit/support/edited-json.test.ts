import { describe, expect, it } from 'vitest'
import { parseCaseFile } from '../../../shared/conformance/case-file'
import { parseRecipe } from '../../../shared/devices/recipe'
import { parseProfile } from '../../../shared/profile/parse'
import { serialiseProfile } from '../../../shared/profile/profile'
import { keepingComments } from '../../../shared/support/edited-json'
import { POSUA, profile } from '../../support/profiles'

const file = (format, rest) => `{"format":"poledisplay-${format}","version":1,"model":"${POSUA}",\r\n${rest}`

describe.each([
  ['profile', parseProfile, '"welcome":["a // b",]', { welcome: ['a // b'] }],
  ['usb-recipe', parseRecipe, '"name":"a","toHid":{"steps":[{"serial":"01"},]}', { name: 'a' }],
  ['cases', parseCaseFile, '"cases":[{"name":"a","steps":[{"hex":"0C"}],}]', { cases: [{ name: 'a' }] }],
])('a %s file', (format, parse, body, content) => {
  it('may have comments and trailing commas', () => {
    expect(parse(`// Ours\n${file(format, `/* why */ ${body}, // so\n}`)}`)).toMatchObject(content)
  })

  it('may not give a key twice', () => {
    expect(() => parse(file(format, `${body},\n  "m\\u006fdel":"x"}`))).toThrow(
      'Line 3, column 3: The key “model” is already in line 1.',
    )
  })

  it('has an unknown key named with its place', () => {
    expect(() => parse(file(format, `${body},\n "colour":1}`))).toThrow(
      'Line 3, column 2: Unknown key “colour”',
    )
  })
})

it.each([
  ['"welcome":["a" "b"]}', 16, /comma or a closing bracket is missing/],
  ['"welcome" ["a"]}', 11, /colon is missing/],
  ['"welcome":["a",,"b"]}', 16, /value is missing/],
  ['"welcome":["a"]', 16, /ends before every bracket/],
  ['"welcome":["a"]}}', 17, /There is more text after/],
  ['"welcome":["a]}', 12, /no closing quotation mark/],
  ['"welcome":["C:\\shop"]}', 12, /single backslash/],
  ['"welcome":["a\tb"]}', 12, /a tab/],
  ['"welcome":[“a”]}', 12, /“a” is not valid JSON.*straight double quotes/],
  ["welcome:['a']}", 1, /welcome is not valid JSON/],
  ['\u00a0"welcome":["a"]}', 1, /invisible character/],
  ['/* "welcome":["a"]}', 1, /comment is not closed/],
  ['"settings":{"baud":1,"baud":2}}', 22, /“baud” is already in line 2/],
  ['"settings":{"baud":"9600"}}', 13, /settings.baud is in quotes, so it is text.*9600/],
  ['"marquee":{}}', 1, /marquee.text is missing/],
])('%s is refused at column %i', (rest, column, cause) => {
  const parse = () => parseProfile(file('profile', rest))
  expect(parse).toThrow(`Line 2, column ${column}: `)
  expect(parse).toThrow(cause)
})

it.each([
  ['nothing', '// to do', /is empty/],
  ['140,000 layers', file('profile', `"layers":[${'["a"],'.repeat(140_000)}]}`), /more than 2,000 items/],
  ['deep nesting', '['.repeat(500_000), /nested too deeply/],
  ['an endless line', file('profile', `"welcome":["${'é'.repeat(400_000)}"]}`), /20,000 characters/],
  ['an endless key', file('profile', `"${'k'.repeat(500_000)}":1}`), /Unknown key “k{40}…”/],
  ['an endless word', 'x'.repeat(500_000), /x{40}… is not valid JSON/],
])('a file of %s gets one short refusal', (_, text, cause) => {
  expect(() => parseProfile(text)).toThrow(cause)
  expect(() => parseProfile(text)).toThrow(/^.{1,200}$/)
})

describe('saving over a file', () => {
  const old = file(
    'profile',
    '"welcome":[\n"Hi", // upper\n"Old"],\n// till 2\n"align":"left",\n"blinkMs":50}',
  )
  const changed = profile(POSUA, { welcome: ['Hi', 'New'], align: 'left', settings: { baud: 19200 } })

  it('keeps its comments', () => {
    const saved = keepingComments(old, serialiseProfile(changed))
    expect(parseProfile(saved)).toEqual(changed)
    expect(saved).toMatch(/"Hi", \/\/ upper[^]*\/\/ till 2/)
  })

  it.each(['', '{"a":1}', '// broken\n{'])('replaces %j whole', (text) => {
    expect(keepingComments(text, serialiseProfile(changed))).toBe(serialiseProfile(changed))
  })
})
