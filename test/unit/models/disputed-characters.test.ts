import { describe, expect, it } from 'vitest'
import { recogniseSerial } from '../../../shared/devices/recognise'
import { fontGlyph } from '../../../shared/display/font/font'
import { searchModels } from '../../../shared/models/catalogue'
import { MODELS } from '../../../shared/models/registry'
import { rehearse } from '../../../shared/planner/preview'
import { display, screenOf } from '../../support/emulator'
import { declared, hexOf, show, topicsOf, warningsOf } from '../../support/plans'
import { profile } from '../../support/profiles'

const LD220 = { model: 'hp-ld220' }
const GENERIC = { model: 'generic-escpos' }
const notes = (plan) => warningsOf({ warnings: plan.warnings.filter(({ topic }) => topic === 'letters') })
const preview = (target, text, rest = {}, context = {}) =>
  rehearse(
    { kind: 'show', profile: profile(target.model, { ...target, screen: [text], ...rest }) },
    context,
  ).frame()

describe('characters that makers disagree on', () => {
  const unsure = MODELS.filter(({ id }) => /^(generic|p07303)/.test(id)).flatMap(({ id, commandSets }) =>
    commandSets.map((set) => ({ model: id, commandSet: set.id })),
  )

  it.each(unsure)('get a note and a mark on $model in $commandSet', (target) => {
    expect(notes(show(target, ['Café £5 ß']))).toMatch(/in place of £ ß\./)
    expect(preview(target, 'Café £5 ß').uncertain).toEqual([5, 8])
    expect(notes(show(target, ['Café ú']))).toBe('')
    expect(notes(show(target, ['£5'], {}, { charset: declared('germany') }))).toContain('£')
  })

  it('get none where the model’s table is published, or the owner has named it', () => {
    const quirks = { pages: { 0: '437' } }
    expect(notes(show({ model: 'epson-dm-d110' }, ['£5']))).toBe('')
    expect(notes(show(GENERIC, ['£5'], { quirks }))).toBe('')
    expect(preview(GENERIC, '£5', { quirks }).uncertain).toEqual([])
  })

  it('are avoided where a sure code has the character', () => {
    expect(hexOf(show(GENERIC, ['£5'], { quirks: { pages: { 16: '1252' } } }))).toMatch(/1b7410.*a335/)
    expect(hexOf(show(LD220, ['Ça']))).toMatch(/1b7401.*8061/)
  })
})

describe('Oxhoo AF-240', () => {
  it('has £ at A5, and Ñ where 437 has £', () => {
    const plan = show({ model: 'oxhoo-af240' }, ['£5 Ñ ß'])
    expect(hexOf(plan)).toContain('a535209c20e0')
    expect(notes(plan)).toBe('')
  })

  it('has dots for its whole table', () => {
    const codes = Array.from({ length: 128 }, (_, index) => (0x80 + index).toString(16).toUpperCase())
    const chars = codes.map((code) => screenOf(display('oxhoo/epson', code)).slice(0, -1)).filter(Boolean)
    expect(chars).toHaveLength(90)
    expect(chars.filter((char) => !fontGlyph(char))).toEqual([])
  })
})

describe('HP LD220', () => {
  it.each([
    ['5€', /1b7400.*3580/, /in place of €/, [1]],
    ['Да', /1b7403.*84a0/, /We assume.*Д а.*866/, []],
    ['Łódź', /1b7406.*9da264ab/, /We assume.*852/, []],
    ['ｱ', /1b740a.*b1/, /in place of ｱ/, [0]],
    ['Käse', /4b847365/, /^$/, []],
  ])('writes %s as one owner found', (text, sent, note, marked) => {
    const plan = show(LD220, [text])
    expect(hexOf(plan)).toMatch(sent)
    expect(notes(plan)).toMatch(note)
    expect(preview(LD220, text).uncertain).toEqual(marked)
  })

  it('still sends the manual’s Ç where no other code page can be selected', () => {
    const plan = show({ ...LD220, commandSet: 'utc-standard' }, ['Ça'])
    expect(hexOf(plan)).toContain('8061')
    expect(notes(plan)).toContain('Ç')
  })

  it('is not the TD620 or the LM940', () => {
    expect(['TD620', 'LM940'].flatMap((name) => searchModels(MODELS, name))).toEqual([])
    expect(recogniseSerial({ vendorId: 0x03f0, productId: 0x0956 })).toEqual({ possibleModels: ['hp-ld220'] })
  })
})

describe('code pages from the display’s record', () => {
  const context = { foundPages: { commandSet: 'epson', pages: { 3: '866' } } }

  it('are used and previewed, but only assumed', () => {
    const plan = show(GENERIC, ['Да'], {}, context)
    expect(hexOf(plan)).toMatch(/1b7403.*84a0/)
    expect(notes(plan)).toMatch(/We assume that this is the display/)
    expect(preview(GENERIC, 'Да', {}, context).lines[0]).toContain('Да')
  })

  it.each([
    [GENERIC, '£5', { 0: '437' }],
    [GENERIC, 'Café £5', { 0: '850' }],
    [LD220, '5€', { 0: '437-euro' }],
    [LD220, 'Да', { 3: '866' }],
    [LD220, 'Да', { 0: '866' }],
    [{ model: 'epson-dm-d110' }, 'Да', { 0: '866' }],
    [{ model: 'firich-fv2029', commandSet: 'epson' }, 'Да', { 0: '866' }],
  ])('remove no warning on %j for %s with %j', (target, text, pages) => {
    const withRecord = show(target, [text], {}, { foundPages: { commandSet: 'epson', pages } })
    expect(topicsOf(withRecord)).toEqual(
      expect.arrayContaining([...topicsOf(show(target, [text])), 'letters']),
    )
  })

  it('give way to the profile’s', () => {
    const plan = show(GENERIC, ['Да'], { quirks: { pages: { 7: '866' } } }, context)
    expect(hexOf(plan)).toContain('1b7407')
    expect(notes(plan)).toBe('')
  })

  it('say nothing of a command set with another command', () => {
    const pos90 = { model: 'pos90-vfd', commandSet: 'cd5220' }
    expect(hexOf(show(pos90, ['Да'], {}, context))).toContain('1b6352')
  })
})
