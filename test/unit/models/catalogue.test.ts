import { expect, test } from 'vitest'
import { searchModels, storedFeatures } from '../../../shared/models/catalogue'
import { MODELS, findModel } from '../../../shared/models/registry'

test.each([
  ['ld-220', 'hp-ld220'],
  ['HP  LCM220', 'hp-ld220'],
  ['af 240', 'oxhoo-af240'],
  ['aures', 'p07303'],
  ['diebold', 'wincor-ba63'],
  ['toshiba', 'ibm-surepos'],
  ['Epson', 'epson-dm-d110'],
  ['dmd110', 'epson-dm-d110'],
])('a search for “%s” finds %s first', (query, id) => {
  expect(searchModels(MODELS, query)[0]?.id).toBe(id)
})

test('an empty search finds every model, and an unknown name none', () => {
  expect(searchModels(MODELS, ' ')).toEqual(MODELS)
  expect(searchModels(MODELS, 'appostar')).toEqual([])
})

test.each([
  ['posua-lpos-vfd', ['welcome', 'layers', 'glyphs', 'charset', 'baud', 'parity']],
  ['firich-fv2029', ['welcome', 'layers', 'glyphs']],
  ['virtuos-lcd', []],
  ['generic-escpos', []],
])('%s stores %j', (id, features) => {
  expect(storedFeatures(findModel(id))).toEqual(features)
})
