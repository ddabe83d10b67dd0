import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { readGlyphs } from '../../src-main/devices/hid-reading'
import { VirtualDisplay } from '../../src-main/transports/virtual/virtual-display'
import { plugIn } from '../support/plug-in'
import { FULL_PROFILE, HEART, POSUA, ascii, padLines, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { at, testServices } from '../support/services'

const storing = (rest) => ({ kind: 'store', profile: profile(POSUA, rest) })
const showing = (...screen) => ({ kind: 'show', profile: profile(POSUA, { screen }) })
const raw = (...hexes) => ({
  kind: 'raw',
  target: { model: POSUA },
  chunks: hexes.map((hex) => ({ bytes: Buffer.from(hex, 'hex'), waitMs: 0 })),
})

describe('the virtual display is as strict as hardware', () => {
  test('a plan with its pauses loses nothing', async () => {
    const { devices, virtual } = testServices()
    const result = await devices.run(at('virtual'), { kind: 'store', profile: FULL_PROFILE })
    expect(result).toMatchObject({ status: 'sent', line: { baud: 19200, parity: 'even' } })
    expect([virtual.lostBytes, virtual.state.line]).toEqual([0, result.line])
  })

  test('bytes sent during an EEPROM write are lost', async () => {
    const { devices, virtual } = testServices()
    await devices.run(at('virtual'), raw(`02054c314103${ascii('lost')}`))
    expect([virtual.lostBytes, virtual.state.frame.lines]).toEqual([4, padLines()])
  })

  test('bytes at another baud rate are garbled', async () => {
    const { devices, virtual } = testServices()
    // At half their speed, every other bit of 02 0F makes 38.
    await devices.run(at('virtual', { baud: 19200, parity: 'none' }), raw('020f'))
    expect(virtual.state.frame.lines).toEqual(padLines('8'))
  })
})

describe('writing again', () => {
  const sentBy = async (devices, job) =>
    (await devices.run(at('virtual'), job)).done.map(english).filter((label) => /^Store/.test(label))

  test('sends the whole plan', async () => {
    const { devices } = testServices()
    const job = storing({ welcome: ['a', 'b'] })
    await sentBy(devices, job)
    expect(await sentBy(devices, job)).toEqual(['Store welcome line 1', 'Store welcome line 2'])
  })

  test('selects a stored character set over HID', async () => {
    const { devices, virtual } = testServices()
    virtual.setUp({ usbMode: 'hid' }, 0)
    const job = storing({ screen: ['Привет'], settings: { charset: 'russia' } })
    for (const next of [job, showing('Čau'), job]) await devices.run(at('hid:virtual'), next)
    expect(virtual.state.frame.lines).toEqual(padLines('Привет'))
  })
})

test('a job that waited while another changed the line follows it', async () => {
  const { devices, virtual } = testServices()
  await Promise.all([
    devices.run(at('virtual'), storing({ settings: { baud: 38400 } })),
    devices.run(at('virtual'), showing('Readable')),
  ])
  expect(virtual.state.frame.lines).toEqual(padLines('Readable'))
})

test('mirrored text is drawn in full once the line settings are put right', async () => {
  const { devices, virtual } = testServices()
  await devices.run(at('virtual', { baud: 19200, parity: 'none' }), showing('Hell'), { mirror: true })
  await devices.run(at('virtual'), showing('Hello'), { mirror: true })
  expect(virtual.state.frame.lines).toEqual(padLines('Hello'))
})

describe.runIf(hasPseudoTerminals)('through serialport', () => {
  test('each EEPROM write is followed by the manual’s silence, counted from the end of its wire time', async () => {
    const display = plugIn()
    const { devices } = testServices()
    const sent = []
    devices.traffic.subscribe(({ at: time, bytes, line }) =>
      sent.push({ time, hex: Buffer.from(bytes).toString('hex'), line }),
    )
    await devices.run(at(display.path), { kind: 'store', profile: FULL_PROFILE })
    expect(display.hex()).toBe(sent.map(({ hex }) => hex).join(''))

    const pauses = [
      [/^0205533203$/, 80],
      [/^1b2601a0a0050e1f3e1f0e$/, 21],
      [/1b5332$/, 200],
      [/1b5333$/, 200],
      [/^02054c31/, 200],
      [/^02054c32/, 200],
      [/^0205423703$/, 80],
    ]
    for (const [pattern, pauseMs] of pauses) {
      const index = sent.findIndex(({ hex }) => pattern.test(hex))
      const wireMs = (sent[index].hex.length / 2) * (10_000 / 9600)
      expect(sent[index + 1].time - sent[index].time).toBeGreaterThanOrEqual(wireMs + pauseMs)
    }
    expect(sent.slice(-2)).toMatchObject([
      { hex: '0205503303', line: { baud: 19200, parity: 'none' } },
      { hex: '1b440632', line: { baud: 19200, parity: 'even' } },
    ])
    expect(display.baud()).toBe(19200)
  })

  test('two writes to one device never interleave, even under two names', async () => {
    const display = plugIn()
    const { devices, folder } = testServices()
    symlinkSync(display.path, folder.pathOf('till'))
    const results = await Promise.all([
      devices.run(at(display.path), storing({ welcome: ['1111', '1111'] })),
      devices.run(at(folder.pathOf('till')), storing({ welcome: ['2222', '2222'] })),
    ])
    expect(results.map(({ status }) => status)).toEqual(['sent', 'sent'])
    expect(display.hex().lastIndexOf(ascii('1111'))).toBeLessThan(display.hex().indexOf(ascii('2222')))
  })

  test('an idle port is released for the POS program', async () => {
    const display = plugIn()
    const [ours, theirs] = [testServices(), testServices()]
    await ours.devices.run(at(display.path), raw('41'))
    await expect
      .poll(async () => (await theirs.devices.run(at(display.path), raw('42'))).status, { timeout: 20_000 })
      .toBe('sent')
  })
})

describe('over HID', () => {
  const glyphs = [{ code: 0xa0, rows: HEART }]

  /** A device at the node-hid boundary, with the virtual display behind it. */
  function hidServices(spoil = (report) => report) {
    const display = new VirtualDisplay()
    const handle = {
      sendFeatureReport: async (report) => display.setReport(report),
      getFeatureReport: async (id, length) => spoil(display.getReport(id, length)),
      close: async () => undefined,
    }
    const hid = {
      list: async () => [{ path: 'raw1', vendorId: 0, productId: 0x132 }],
      open: async () => handle,
    }
    return { ...testServices({ hid }), display, connection: at('hid:raw1') }
  }

  test('user characters are verified, and can be read from the display', async () => {
    const { devices, connection } = hidServices()
    expect(await devices.run(connection, storing({ glyphs }))).toMatchObject({ status: 'verified' })
    expect(await devices.withLink(connection, readGlyphs)).toEqual([
      { code: 0xa0, dots: [0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04, 0] },
    ])
  })

  test('what cannot be read back is only sent', async () => {
    const { devices, connection, display } = hidServices()
    expect(await devices.run(connection, storing({ glyphs, settings: { charset: 'russia' } }))).toMatchObject(
      { status: 'sent', hasReadBack: true },
    )
    expect(display.emulator.eeprom.repertoire).toEqual({ national: 'usa', page: '866' })
  })

  test('a glyph that reads back wrong fails, with what was expected and what came', async () => {
    const { devices, connection } = hidServices((report) => (report[0] === 6 ? report.with(2, 0) : report))
    const { status, reasons } = await devices.run(connection, storing({ glyphs }))
    expect(status).toBe('failed')
    expect(english(reasons[0])).toMatch(/should read 0A 1F 1F 1F 0E 04 00, but the display answered 00 1F/)
  })

  test('a display that is not ready is asked again', async () => {
    let busyAnswers = 3
    const { devices, connection } = hidServices((report) =>
      report[0] === 4 && busyAnswers-- > 0 ? report.with(1, 0) : report,
    )
    expect(await devices.run(connection, storing({ glyphs }))).toMatchObject({ status: 'verified' })
    expect(busyAnswers).toBe(-1)
  })

  test('an error in the status report stops the write', async () => {
    const { devices, connection } = hidServices((report) => (report[0] === 4 ? report.with(3, 1) : report))
    expect(await devices.run(connection, storing({ glyphs }))).toMatchObject({
      status: 'failed',
      stepsDone: 0,
      line: DEFAULT_LINE,
    })
  })
})
