import { expect, it } from 'vitest'
import { dipLabel, dipMeaning, dipPositions } from '../../../shared/models/dip-switches'
import { findModel } from '../../../shared/models/registry'

const firich = findModel('firich-fv2029')

/** SW1 to SW8; a dash is a switch that is left alone. */
function switches(text) {
  return text.split(' ').map((word) => (word === '-' ? undefined : word === 'On'))
}

it.each([
  ['commandSet', 'cd5220', '- On On - - - - -'],
  ['commandSet', 'epson', '- Off On - - - - -'],
  ['commandSet', 'aedex', '- On Off - - - - -'],
  ['commandSet', 'dsp800', '- Off Off - - - - -'],
  ['charset', 'usa', '- - - On On On On -'],
  ['charset', 'france', '- - - On On On Off -'],
  ['charset', 'germany', '- - - On On Off On -'],
  ['charset', 'uk', '- - - On On Off Off -'],
  ['charset', 'denmark-1', '- - - On Off On On -'],
  ['charset', 'sweden', '- - - On Off On Off -'],
  ['charset', 'italy', '- - - On Off Off On -'],
  ['charset', 'spain', '- - - On Off Off Off -'],
  ['charset', 'japan', '- - - Off On On On -'],
  ['charset', 'norway', '- - - Off On On Off -'],
  ['charset', 'denmark-2', '- - - Off On Off On -'],
  ['charset', 'slavonic', '- - - Off On Off Off -'],
  ['charset', 'russia', '- - - Off Off On On -'],
  ['charset', 'user', '- - - Off Off Off Off -'],
  ['baud', '9600', '- - - - - - - On'],
  ['baud', '19200', '- - - - - - - Off'],
])('%s %s is %s', (setting, value, positions) => {
  expect(dipPositions(firich, { [setting]: value })).toEqual(switches(positions))
  expect(dipMeaning(firich, switches(positions))).toEqual({ [setting]: value })
})

it.each(['Off Off On Off', 'Off Off Off On'])('gives no character set to %s', (positions) => {
  expect(dipMeaning(firich, switches(`On On On ${positions} On`))).toEqual({
    commandSet: 'cd5220',
    baud: '9600',
  })
})

it('labels only the switches that matter', () => {
  expect(dipLabel(dipPositions(firich, { commandSet: 'epson', baud: '19200' }))).toBe(
    'SW2 Off, SW3 On, SW8 Off',
  )
})

it('has none on the other models', () => {
  expect(dipPositions(findModel('posua-lpos-vfd'), { baud: '9600' })).toEqual([])
})
