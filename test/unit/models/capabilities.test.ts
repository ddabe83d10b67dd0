import { describe, expect, it } from 'vitest'
import { english } from '../../../shared/support/messages/english'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { hasFeature, whyLacking } from '../../../shared/models/features'
import { commandSetIds, findModel } from '../../../shared/models/registry'
import { span } from '../../../shared/support/collections'
import { Refusal } from '../../../shared/support/errors'
import { dialectNamed } from '../../support/emulator'

const NOTHING = { by: 'nothing', values: [] }
const FOUR_STEPS = [1, 2, 3, 4]
const FROM_20 = span(0x20, 0xff)
const ASCII = span(0x20, 0x7e)

const FIRICH = {
  baud: { by: 'switches', values: [9600, 19200] },
  parity: NOTHING,
  charset: { by: 'switches' },
  switchesUsbMode: false,
}
const POSUA = {
  welcome: 'command',
  layers: 5,
  animation: 'period',
  glyphCodes: FROM_20,
  glyphsKept: 'at-once',
  brightness: [],
  baud: { by: 'command', values: [300, 600, 1200, 2400, 4800, 9600, 19200, 38400] },
  parity: { by: 'command', values: ['none', 'even', 'odd'] },
  charset: { by: 'command' },
  switchesUsbMode: true,
}
const FIXED = {
  welcome: 'none',
  glyphsKept: 'until-power-off',
  baud: NOTHING,
  parity: NOTHING,
  charset: NOTHING,
  switchesUsbMode: false,
}
const PLAIN = { ...FIXED, layers: 0, animation: 'none', glyphCodes: [], brightness: [] }

describe('capabilities', () => {
  it.each([
    [
      'firich/cd5220',
      {
        ...FIRICH,
        welcome: 'layer-1',
        layers: 5,
        animation: 'effect',
        glyphCodes: FROM_20,
        glyphsKept: 'by-command',
        brightness: FOUR_STEPS,
        marqueeLength: 20,
      },
    ],
    [
      'firich/epson',
      {
        ...FIRICH,
        welcome: 'none',
        layers: 0,
        glyphsKept: 'by-command',
        brightness: FOUR_STEPS,
        blink: 'timed',
      },
    ],
    [
      'firich/aedex',
      { ...FIRICH, welcome: 'none', layers: 0, glyphCodes: [], marqueeLength: 40, marqueeOnce: true },
    ],
    [
      'firich/dsp800',
      {
        ...FIRICH,
        welcome: 'none',
        layers: 5,
        animation: 'effect',
        glyphsKept: 'until-power-off',
        brightness: FOUR_STEPS,
      },
    ],
    ['posua/cd5220', POSUA],
    ['posua/epson', POSUA],
    ['posua/dsp800', POSUA],
    [
      'pos90/epson',
      { ...PLAIN, glyphCodes: ASCII, brightness: FOUR_STEPS, pages: ['437', '863', 'katakana-kanji'] },
    ],
    [
      'pos90/ld220',
      { ...PLAIN, glyphCodes: ASCII, nationals: ['usa', 'germany', 'france', 'japan'], deletesGlyphs: false },
    ],
    ['pos90/utc-standard', PLAIN],
    ['pos90/utc-enhanced', { ...PLAIN, marqueeLength: 45 }],
    ['pos90/aedex', { ...PLAIN, marqueeLength: 45 }],
    ['pos90/adm788', { ...PLAIN, blink: 'fixed' }],
    ['pos90/dsp800', { ...PLAIN, layers: 3, animation: 'still', brightness: FOUR_STEPS }],
    ['pos90/cd5220', { ...PLAIN, glyphCodes: ASCII, brightness: FOUR_STEPS, marqueeLength: 39 }],
    ['pos90/emax', { ...PLAIN, brightness: FOUR_STEPS }],
    ['pos90/logic-controls', { ...PLAIN, brightness: FOUR_STEPS }],
    ['virtuos/cd5220', { ...PLAIN, glyphCodes: span(0, 7), nationals: [], pages: [], marqueeLength: 0 }],
  ])('of %s', (name, expected) => {
    expect(capabilitiesOf(dialectNamed(name))).toMatchObject(expected)
  })

  it('names the sets that have a lacking feature, or says that none has', () => {
    const dialect = dialectNamed('pos90/epson')
    expect(hasFeature(dialect, 'layers')).toBe(false)
    expect(english(whyLacking(dialect, 'layers'))).toMatch(/this command set: DSP800 \(dsp800\)\./)
    expect(whyLacking(dialect, 'welcome').key).toBe('lacks.welcome')
  })
})

describe('models', () => {
  it.each([
    ['firich-fv2029', 'cd5220', 'aedex cd5220 dsp800 epson'],
    ['posua-lpos-vfd', 'cd5220', 'cd5220 dsp800 epson hid'],
    [
      'pos90-vfd',
      'epson',
      'adm788 aedex cd5220 dsp800 emax epson ld220 logic-controls utc-enhanced utc-standard',
    ],
    ['virtuos-lcd', 'cd5220', 'cd5220'],
  ])('%s starts in %s', (model, usual, sets) => {
    expect(dialectOf({ model }).set.id).toBe(usual)
    expect(commandSetIds(findModel(model)).sort().join(' ')).toBe(sets)
  })

  it.each([
    ['firich-fv2029', '437 858 858 858 858 858 858 858 katakana 858 858 852 866 437'],
    ['posua-lpos-vfd', '437 858 858 858 858 858 858 858 katakana 858 858 852 866 437'],
    ['pos90-vfd', '437 850 850 850 850 850 850 850 katakana-kanji 865 850 437 866'],
  ])('%s pairs its stored sets with pages', (model, pages) => {
    expect(
      Object.values(findModel(model).charsets)
        .map(({ page }) => page)
        .join(' '),
    ).toBe(pages)
  })

  it.each([
    { model: 'other' },
    { model: 'virtuos-lcd', commandSet: 'epson' },
    { model: 'pos90-vfd', commandSet: 'hid' },
  ])('refuses %j', (target) => {
    expect(() => dialectOf(target)).toThrow(Refusal)
  })
})
