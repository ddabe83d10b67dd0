import { cpSync, readFileSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { english } from '../../shared/support/messages/english'
import { createServices } from '../../src-main/services'
import { useFakeClock } from '../support/fake-clock'
import { POSUA, profile } from '../support/profiles'
import { DATA_OF_1_1, OUTPUT_OF_1_1 } from '../support/released'
import { NO_HARDWARE, at, testServices } from '../support/services'

useFakeClock()

function releasedFolder(drivers) {
  const services = testServices(drivers)
  cpSync(DATA_OF_1_1, services.folder.path, { recursive: true })
  return services
}

test('the records and history of version 1.1 are the same before and after they get files of their own', async () => {
  const { folder, records, notices } = releasedFolder()
  expect(await records.byPort()).toEqual(OUTPUT_OF_1_1.records)
  expect(readdirSync(folder.path).sort()).toEqual(['displays.json', 'history'])

  await records.note('COM20', { model: POSUA })
  expect(readdirSync(folder.pathOf('displays'))).toHaveLength(6)
  expect(readFileSync(folder.pathOf('displays.json'), 'utf8')).not.toContain('facts')
  const later = createServices(folder.path, (notice) => notices.push(notice), NO_HARDWARE).records
  expect(await later.byPort()).toEqual({ ...OUTPUT_OF_1_1.records, COM20: { model: POSUA } })
  for (const [port, history] of Object.entries(OUTPUT_OF_1_1.history))
    expect(await later.historyOf(port)).toEqual(history)
  expect(notices).toEqual([])
})

test('a display that version 1.1 saw on two ports is recognised back on the first', async () => {
  const { records } = releasedFolder({ listSerial: async () => [{ port: 'COM6', serialNumber: 'A100' }] })
  expect(await records.at('COM6')).toMatchObject(OUTPUT_OF_1_1.records.COM7)
  expect(await records.historyOf('COM6')).toEqual(OUTPUT_OF_1_1.history.COM7)
})

test('a greeting that only the history has is named by the plan that spoils it', async () => {
  const { devices } = releasedFolder()
  const job = { kind: 'store', profile: profile(POSUA, { layers: [null, ['Děkujeme']] }) }
  const { warnings } = await devices.plan(at('COM3', { baud: 19200, parity: 'none' }), job)
  expect(warnings.filter(({ topic }) => topic === 'stored-text').map(english)).toEqual([
    expect.stringMatching(/Привет|Пpивeт/),
  ])
})
