import { symlinkSync } from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { span } from '../../shared/support/collections'
import { createServices } from '../../src-main/services'
import { useFakeClock } from '../support/fake-clock'
import { FIRICH, HEART, POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { NO_HARDWARE, at, testServices } from '../support/services'

useFakeClock()

const line = (baud) => ({ baud, parity: 'none' })
const storing = (rest) => ({ kind: 'store', profile: profile(POSUA, rest) })
const GLYPHS = [{ code: 0xa0, char: '♥', rows: HEART }]

/** Serial ports that take any bytes, and a listing that the test changes. */
function desk(...ports) {
  const write = vi.fn(async () => undefined)
  const openSerial = vi.fn(async () => ({
    write,
    setLine: async () => undefined,
    close: async () => undefined,
  }))
  const listSerial = vi.fn(async () => ports)
  const services = testServices({ openSerial, listSerial })
  return {
    ...services,
    write,
    openSerial,
    listSerial,
    plugIn: (...next) => void (ports = next),
    /** Another program on the same data folder. */
    another() {
      const other = createServices(services.folder.path, () => undefined, {
        ...NO_HARDWARE,
        openSerial,
        listSerial,
      })
      onTestFinished(() => other.devices.disconnectAll())
      return other
    },
  }
}

describe('which display is on a port', () => {
  const first = { port: 'COM3', serialNumber: 'A100' }

  async function setUp(...ports) {
    const rig = desk(...ports)
    await rig.records.note('COM3', { model: POSUA, confirmedModel: POSUA })
    await rig.devices.run(at('COM3'), storing({ glyphs: GLYPHS, settings: { baud: 19200 } }))
    return rig
  }
  const FIRST_FACTS = {
    confirmedModel: POSUA,
    line: line(19200),
    glyphs: expect.arrayContaining([expect.objectContaining({ code: 0xa0, rows: HEART })]),
  }

  test('a display swapped in on the same path inherits nothing, and the first keeps its own', async () => {
    const { records, plugIn } = await setUp(first)
    plugIn({ port: 'COM3', serialNumber: 'B200' })
    expect([await records.at('COM3'), await records.historyOf('COM3')]).toEqual([undefined, []])
    await records.note('COM3', { model: FIRICH })
    plugIn({ port: 'COM3' })
    expect([await records.at('COM3'), await records.historyOf('COM3')]).toEqual([undefined, []])
    plugIn(first)
    expect(await records.at('COM3')).toMatchObject(FIRST_FACTS)
  })

  test('the record and the history follow a serial number to another port', async () => {
    const { records, plugIn } = await setUp(first)
    plugIn({ ...first, port: 'COM9' })
    expect(await records.at('COM9')).toMatchObject(FIRST_FACTS)
    expect(await records.historyOf('COM9')).toMatchObject([{ port: 'COM3', status: 'sent' }])
    expect(await records.at('COM3')).toBeUndefined()
    plugIn()
    expect(await records.at('COM9')).toMatchObject(FIRST_FACTS)
    expect(await records.historyOf('COM3')).toHaveLength(1)
  })

  test('a display without a number is followed where it was seen to move', async () => {
    const { records, plugIn } = await setUp({ port: 'COM3' })
    plugIn({ port: 'COM4' })
    await records.moved({ port: 'COM3' }, { port: 'COM4' })
    expect(await records.at('COM4')).toMatchObject(FIRST_FACTS)
    expect(await records.historyOf('COM4')).toHaveLength(1)
  })

  test('adapters that share a number are told apart by port', async () => {
    const { records, plugIn } = await setUp(first)
    plugIn(first, { ...first, port: 'COM4' })
    expect(await records.at('COM4')).toBeUndefined()
    await records.note('COM4', { model: FIRICH })
    expect([await records.at('COM3'), await records.at('COM4')]).toMatchObject([
      FIRST_FACTS,
      { model: FIRICH },
    ])
  })

  test('a record from before the port was ever listed goes to the first display seen there', async () => {
    const { records, plugIn } = await setUp()
    plugIn(first)
    expect(await records.at('COM3')).toMatchObject(FIRST_FACTS)
    plugIn({ port: 'COM3', serialNumber: 'B200' })
    expect(await records.at('COM3')).toBeUndefined()
  })

  test.runIf(hasPseudoTerminals).each([undefined, 'A100'])(
    'a link and its target have one record, with serial number %s',
    async (serialNumber) => {
      const { records, folder, plugIn } = desk()
      const port = folder.write('tty', '')
      symlinkSync(port, folder.pathOf('till'))
      plugIn({ port, serialNumber })
      await records.note(folder.pathOf('till'), { model: POSUA, line: line(2400) })
      const changed = vi.fn()
      records.changed.subscribe(changed)
      expect(await records.at(port)).toMatchObject({ line: line(2400) })
      expect(changed).not.toHaveBeenCalled()
    },
  )
})

test('a declared set is only remembered by another program, or once the display may have left', async () => {
  const { records, another } = desk()
  await records.note('COM3', { model: POSUA, charset: 'russia' })
  expect(await records.at('COM3')).toEqual({
    model: POSUA,
    charset: 'russia',
    charsetSource: 'declared',
  })
  expect(await another().records.at('COM3')).toEqual({ model: POSUA, charset: 'russia' })
  records.forgetDeclared('COM3')
  expect(await records.at('COM3')).toEqual({ model: POSUA, charset: 'russia' })
  await records.note('COM3', { model: POSUA, charset: null })
  expect(await records.at('COM3')).toEqual({ model: POSUA })
})

test('user characters that were read replace the remembered ones, and keep their names', async () => {
  const { records } = desk()
  await records.note('COM3', { model: POSUA, glyphs: [...GLYPHS, { code: 0xa1, char: '♡', rows: HEART }] })
  const dots = [0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04, 0]
  await records.noteReadGlyphs(
    'COM3',
    POSUA,
    [0xa0, 0xb0].map((code) => ({ code, dots })),
  )
  expect((await records.at('COM3')).glyphs).toEqual([...GLYPHS, { code: 0xb0, rows: HEART }])
})

test('doubt about the line outlasts a port in use and other writes, until someone settles it', async () => {
  const { devices, records, write, openSerial } = desk()
  const doubt = { possibleLines: [line(9600), line(19200)] }
  write.mockImplementation(async (bytes) => {
    if (Buffer.from(bytes).toString('hex') === '0205423703') throw new Error('unplugged')
  })
  await devices.run(at('COM3'), storing({ settings: { baud: 19200 } }))
  expect(await records.at('COM3')).toMatchObject(doubt)

  openSerial.mockRejectedValueOnce(new Error('in use'))
  expect(await devices.run(at('COM3'), storing({ welcome: ['a'] }))).toMatchObject({ status: 'failed' })
  expect(await devices.run(at('COM3'), storing({ welcome: ['a'] }))).toMatchObject({ status: 'sent' })
  expect(await records.at('COM3')).toMatchObject(doubt)

  await records.note('COM3', { model: POSUA, line: line(19200) })
  expect(await records.at('COM3')).toEqual({ model: POSUA, line: line(19200), storedLines: [] })
})

test('programs that change the records at once lose nothing of each other’s', async () => {
  const rig = desk()
  const programs = [rig, rig.another(), rig.another()]
  const ports = programs.map((_, program) => [1, 2, 3, 4, 5].map((port) => `COM${program + 1}${port}`))
  await Promise.all(
    programs.map(async ({ records }, program) => {
      for (const port of ports[program]) await records.note(port, { model: POSUA })
    }),
  )
  expect(Object.keys(await rig.another().records.byPort()).sort()).toEqual(ports.flat())
})

test('the window is given the records of the latest and the listed ports, however many there are', async () => {
  const { records } = desk()
  await records.note('COM1', { model: FIRICH })
  await Promise.all(span(2, 150).map((port) => records.note(`COM${port}`, { model: POSUA })))
  expect(Object.keys(await records.byPort())).toHaveLength(100)
  expect((await records.byPort([{ port: 'COM1' }])).COM1).toEqual({ model: FIRICH })
})

test('many displays at once share one listing, and mirrored typing needs none', async () => {
  const { devices, listSerial } = desk()
  const showing = (text) => ({ kind: 'show', profile: profile(POSUA, { screen: [text] }) })
  await Promise.all([1, 2, 3, 4].map((port) => devices.run(at(`COM${port}`), showing('a'), { mirror: true })))
  expect(listSerial).toHaveBeenCalledTimes(1)
  await devices.run(at('COM1'), showing('ab'), { mirror: true })
  listSerial.mockClear()
  await devices.run(at('COM1'), showing('abc'), { mirror: true })
  expect(listSerial).not.toHaveBeenCalled()
})
