import { expect, test } from 'vitest'
import { useFakeClock } from '../support/fake-clock'
import { profile } from '../support/profiles'
import { at, testServices } from '../support/services'

useFakeClock()

const OLD = { baud: 9600, parity: 'none' }
const NEW = { baud: 19200, parity: 'none' }

test('a P07303 may be at either baud rate after a change, until the user says which', async () => {
  const { devices, records, virtual } = testServices()
  virtual.setUp({ model: 'p07303' })
  const job = { kind: 'store', profile: profile('p07303', { settings: { baud: 19200 } }) }

  expect(await devices.run(at('virtual'), job)).toMatchObject({
    status: 'sent',
    line: OLD,
    possibleLines: [OLD, NEW],
  })
  expect((await records.at('virtual')).possibleLines).toEqual([OLD, NEW])

  virtual.setPower(false)
  virtual.setPower(true)
  expect(virtual.state.line).toEqual(NEW)
  await records.note('virtual', { model: 'p07303', line: NEW })
  expect(await records.at('virtual')).toMatchObject({ line: NEW })
  expect((await records.at('virtual')).possibleLines).toBeUndefined()
})
