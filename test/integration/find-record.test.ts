import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { knownFrom } from '../../shared/devices/known'
import { startFrom } from '../../shared/devices/start'
import { sameLine } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { findDisplay } from '../../src-main/find/find-display'
import { useFakeClock } from '../support/fake-clock'
import { FIRICH, POSUA } from '../support/profiles'
import { at, testServices } from '../support/services'
import { shopDisplay } from '../support/shop'

useFakeClock()

/** Searches COM3, as a user who answers truly. The cable is pulled once `answersBeforeLoss` answers are given. */
async function search(target, charset, answersBeforeLoss = Infinity) {
  const { emulator, lines } = shopDisplay(target, charset)
  const answers = new PassThrough({ objectMode: true })
  let given = 0
  const isPluggedIn = () => given < answersBeforeLoss
  const answer = (text) => (given++, answers.write(text))
  const services = testServices({
    listSerial: async () => (isPluggedIn() ? [{ port: 'COM3', serialNumber: 'A100' }] : []),
    openSerial: async ({ line }) => ({
      async write(bytes) {
        if (!isPluggedIn()) throw new Error('unplugged')
        if (sameLine(line, emulator.eeprom.line)) emulator.write(bytes)
        const code = given === 0 && /CODE (\d+)/.exec(lines().join('|'))?.[1]
        if (code) answer(code)
      },
      close: async () => undefined,
    }),
  })
  const events = []
  const finding = await findDisplay(services, {
    ports: ['COM3'],
    signal: new AbortController().signal,
    answers: answers[Symbol.asyncIterator](),
    onEvent({ kind, frames }) {
      events.push(kind)
      const shown = emulator.frame().lines.join()
      if (frames) answer(String(frames.findIndex((frame) => frame.lines.join() === shown) + 1))
    },
  })
  given = 0
  return { finding, events, record: await services.records.at('COM3') }
}

test('the character set that was found stays when the real model is named', async () => {
  const { finding, record } = await search({ model: FIRICH, commandSet: 'epson' }, 'germany')
  expect(finding.models[0].model).not.toBe(FIRICH)
  const warningsIn = (commandSet) =>
    startFrom({ port: 'COM3', model: FIRICH, commandSet, line: {} }, record).warnings
  expect(warningsIn('epson')).toEqual([])
  expect(warningsIn('cd5220').map(english)).toEqual([
    expect.stringContaining('last used the Epson command set'),
  ])
  expect(knownFrom(record, FIRICH, at('COM3')).charset.value).toBe('germany')

  const unfitting = startFrom({ port: 'COM3', model: 'wincor-ba63', line: finding.line }, record)
  expect(unfitting.warnings).toMatchObject([{ topic: 'model' }])
})

test.each([
  ['the code', 1, false],
  ['the command set', 2, true],
])('a port that is lost after %s keeps what was found', async (_, answers, isCommandSetSure) => {
  const { finding, events, record } = await search({ model: POSUA }, 'germany', answers)
  const line = { baud: 9600, parity: 'none' }
  expect(finding).toMatchObject({ line, isCommandSetSure })
  expect(events).toContain('portFailed')
  expect([record.line, record.commandSet !== undefined, record.charset]).toEqual([
    line,
    isCommandSetSure,
    undefined,
  ])
})
