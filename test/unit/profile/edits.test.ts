import { describe, expect, test } from 'vitest'
import { retarget, withSettings, withoutFeature } from '../../../shared/profile/edits'
import {
  changeLayer,
  freeLayerAfter,
  layerSlots,
  moveConflictingLayer,
  moveLayer,
} from '../../../shared/profile/layers'
import { replaceInTexts } from '../../../shared/profile/replace-character'
import { FIRICH, LCD, POS90, POSUA, profile } from '../../support/profiles'

test('the message is stored where a model can do that, and shown where it cannot', () => {
  const onLcd = retarget(profile(POSUA, { welcome: ['Hi'] }), LCD)
  expect(onLcd).toEqual(profile(LCD, { screen: ['Hi'] }))
  expect(retarget(onLcd, FIRICH)).toEqual(profile(FIRICH, { welcome: ['Hi'] }))
})

test('one model’s quirks and period do not go to another', () => {
  const from = profile(POSUA, { quirks: { glyphTopBit: 6 }, animation: { layers: [2], periodMs: 500 } })
  expect(retarget(from, FIRICH)).toEqual(profile(FIRICH, { animation: { layers: [2] } }))
})

test('removing the last setting removes the settings', () => {
  expect(withoutFeature(withSettings(profile(POSUA), { baud: 300 }), 'baud')).toEqual(profile(POSUA))
})

test('a character is replaced in every text and value, however it was composed', () => {
  const before = profile(POSUA, { welcome: ['E\u0308'], layers: [null, ['aË']] })
  expect(replaceInTexts(before, { city: 'Ë!' }, new Map([['Ë', 'E']]))).toEqual({
    profile: profile(POSUA, { welcome: ['E'], layers: [null, ['aE']] }),
    values: { city: 'E!' },
  })
})

test('a word is replaced before its letters, and a placeholder keeps its name', () => {
  const replacements = new Map([
    ['ё', 'е'],
    ['ёж', 'ezh'],
    ['[', ''],
  ])
  const { profile: after } = replaceInTexts(profile(POSUA, { welcome: ['ёж [всё {ёж}'] }), {}, replacements)
  expect(after.welcome).toEqual(['ezh все {ёж}'])
})

describe('layers', () => {
  const two = profile(POSUA, { layers: [['A'], ['B']], animation: { layers: [1], periodMs: 500 } })

  test('a layer that moves keeps playing', () => {
    expect(moveLayer(two, 1, 3)).toMatchObject({
      layers: [['B'], null, ['A']],
      animation: { layers: [3], periodMs: 500 },
    })
  })

  test('Firich’s first is the welcome message', () => {
    const firich = profile(FIRICH, { welcome: ['Hi'], layers: [null, ['B']] })
    expect(layerSlots(firich)[0]).toMatchObject({ isWelcome: true, lines: ['Hi'] })
    expect(moveLayer(firich, 2, 1)).toMatchObject({ welcome: ['B'], layers: [null, ['Hi']] })
    expect(freeLayerAfter(profile(FIRICH, { layers: [null, null, null, null, ['E']] }), 5)).toBe(2)
  })

  test('a layer 1 that conflicts with the welcome message is moved, not lost', () => {
    const conflicting = profile(FIRICH, { welcome: ['Hi'], layers: [['A'], ['B']] })
    expect(changeLayer(conflicting, 2, { lines: ['C'] }).layers).toEqual([['A'], ['C']])
    expect(moveConflictingLayer(conflicting)).toMatchObject({ welcome: ['Hi'], layers: [null, ['B'], ['A']] })
  })

  test('POS90 has three, of which one shows', () => {
    const pos90 = profile(POS90, { commandSet: 'dsp800', animation: { layers: [1] } })
    expect(layerSlots(pos90)).toHaveLength(3)
    expect(changeLayer(pos90, 3, { plays: true }).animation).toEqual({ layers: [3] })
  })
})
