import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { Emulator } from '../../../shared/emulator/emulator'
import { dialectOf } from '../../../shared/models/dialect'
import { retarget } from '../../../shared/profile/edits'
import { parseProfile } from '../../../shared/profile/parse'
import { bytes, screenOf } from '../../support/emulator'
import { displayAfter, hexOf, show } from '../../support/plans'
import { profile } from '../../support/profiles'

const GENERIC = { model: 'generic-escpos' }
const EPSON = { model: 'epson-dm-d110' }
const PRIVET_866 = '8fe0a8a2a5e2'
/** ₴ at 80, Ґ at 81 and £ at FF. */
const TABLE = '₴Ґ'.padEnd(127) + '£'

function shown(target, pages, script) {
  const emulator = new Emulator(dialectOf({ ...target, quirks: { pages } }))
  emulator.write(bytes(script))
  return screenOf(emulator)
}

const parse = (pages, target = GENERIC) =>
  parseProfile(JSON.stringify(profile(target.model, { ...target, quirks: { pages } })))

describe('quirks.pages', () => {
  it('gives a display a code page that its model lacks', () => {
    const quirks = { pages: { 3: '866' } }
    const plan = show(GENERIC, ['Привет'], { quirks })
    expect(hexOf(plan)).toMatch(new RegExp(`1b7403.*${PRIVET_866}`))
    expect(screenOf(displayAfter({ ...GENERIC, quirks }, plan))).toBe('Привет|')
  })

  it.each([3, 30])('prefers the display’s own number %i to the model’s', (number) => {
    const hex = hexOf(show(EPSON, ['Привет'], { quirks: { pages: { [number]: '866' } } }))
    expect(hex).toContain(`1b74${number.toString(16).padStart(2, '0')}`)
    expect(hex).not.toContain('1b7411')
  })

  it('no longer sends a number for the code page that the model had there', () => {
    expect(() => show(EPSON, ['Привет'], { quirks: { pages: { 17: '850' } } })).toThrow(/П/)
    expect(shown(EPSON, { 17: '850' }, '1B 74 11 9B 1B 74 13 D5')).toBe('ø€|')
  })

  it('takes a table, which also stands for the code page at power-on', () => {
    expect(hexOf(show(GENERIC, ['₴Ґ£'], { quirks: { pages: { 0: TABLE } } }))).toMatch(/1b7400.*8081ff/)
    expect(shown(GENERIC, { 0: TABLE }, '80 81 FF')).toBe('₴Ґ£|')
    expect(() => show(GENERIC, ['é'], { quirks: { pages: { 0: TABLE } } })).toThrow(/é/)
  })

  it('works as in the example of docs/letters.md', () => {
    const page = readFileSync(new URL('../../../docs/letters.md', import.meta.url), 'utf8')
    const example = parseProfile(/```json\n(\{[^]*?)```/.exec(page)[1])
    const plan = show(example, example.screen, { quirks: example.quirks })
    expect(hexOf(plan)).toMatch(/1b7407.*f2e3a4a7a8aaa8.*a2f7a4203520fa/)
  })

  it('counts a table in characters, however they are stored', () => {
    expect(shown(GENERIC, { 1: '😀é'.normalize('NFD') + ' '.repeat(126) }, '1B 74 01 81 80')).toBe('é😀|')
  })

  it('works where the command is a frame, or takes a letter', () => {
    const framed = { model: 'posua-lpos-vfd', commandSet: 'dsp800' }
    expect(shown(framed, { 9: '1251' }, '04 01 49 09 17 CF')).toBe('П|')
    expect(shown({ model: 'firich-fv2029', commandSet: 'cd5220' }, { 87: '1252' }, '1B 63 57 80')).toBe('€|')
  })

  it.each([
    [{ x: '866' }, /“x” is not a code page number/],
    [{ 256: '866' }, /“256” is not a code page number/],
    [{ '03': '866' }, /“03” is not a code page number/],
    [{ 3: 866 }, /quirks.pages.3 must be text/],
    [{ 3: 'cp866' }, /“cp866” is not known.*437, .*866/],
    [{ 3: 'unknown' }, /“unknown” is not known/],
    [{ 3: 'constructor' }, /“constructor” is not known/],
    [{ 3: TABLE.slice(1) }, /127 characters. Give exactly 128/],
    [{ 3: `${TABLE} ` }, /129 characters/],
    [{ 3: TABLE.replace('Ґ', '\u001b') }, /control character at code 81/],
  ])('refuses %j', (pages, reason) => expect(() => parse(pages)).toThrow(reason))

  it('refuses what the command set cannot select', () => {
    expect(() => parse({ 3: '866' }, { model: 'generic-cd5220' })).toThrow(/no code page command is known/)
    expect(() => parse({ 2: '866' }, { model: 'wincor-ba63' })).toThrow(/number 2.*another command/)
  })

  it('stays with the command that it describes', () => {
    const quirks = { glyphTopBit: 0, pages: { 3: '866' } }
    const original = profile('hp-ld220', { quirks })
    expect(retarget(original, 'hp-ld220', 'epson').quirks).toEqual(quirks)
    expect(retarget(original, 'hp-ld220', 'cd5220').quirks).toEqual({ glyphTopBit: 0 })
  })
})
