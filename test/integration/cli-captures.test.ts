import { afterAll, describe, expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { FIRICH, POSUA, padLines } from '../support/profiles'
import { scratchFolder } from '../support/scratch'
import { bulkOut, usbCapture } from '../support/usb-capture'

const folder = scratchFolder()
afterAll(folder.remove)
const run = (input, ...args) => runCli(folder.path, [...args, '-', '--json'], { input })

describe('a saved capture’s header', () => {
  const capture = `{"format":"poledisplay-capture","version":1,"model":"${FIRICH}","commandSet":"epson"}
{"hex":"0c1f240102546f74616c"}`

  test.each([[['--model', FIRICH]], [[]]])('fills in what %j leaves out', async (options) => {
    expect(await run(capture, 'render', ...options)).toMatchObject({
      json: { lines: padLines('', 'Total') },
      stderr: '',
    })
  })

  test('gives way to the options, with a note', async () => {
    const { code, stderr } = await run(capture, 'lint', '--model', FIRICH, '--command-set', 'cd5220')
    expect([code, stderr]).toEqual([1, expect.stringMatching(/made for Firich FV-2029 \(Epson\).*CD5220/)])
  })
})

test('a dump is named, and --format overrides the guess', async () => {
  expect(await run('0C 54 65 61', 'render', '--model', POSUA)).toMatchObject({
    json: { lines: padLines('Tea'), format: 'hex' },
    stderr: expect.stringContaining('Read as plain hex'),
  })
  expect((await run('0C 54', 'render', '--model', POSUA, '--format', 'raw')).json.lines).toEqual(
    padLines('0C 54'),
  )
})

test.each([
  ['an empty file', '', ['lint', '--model', POSUA], /empty/],
  ['bytes with no model', 'A', ['render'], /--model/],
  ['a late slip, before any of the list', `${'0C '.repeat(9000)}1G`, ['decode', '--model', POSUA], /1G/],
])('%s is refused', async (_, input, args, reason) => {
  expect(await run(input, ...args)).toMatchObject({
    code: 2,
    json: { errors: [expect.stringMatching(reason)] },
  })
})

test('a BA63’s output reports are drawn with --command-set hid too', async () => {
  const capture = usbCapture([{ ...bulkOut(5, '020003546561'.padEnd(64, '0')), type: 'interrupt' }])
  const { json } = await run(capture, 'render', '--model', 'wincor-ba63', '--command-set', 'hid')
  expect(json.lines).toEqual(padLines('Tea'))
})

test('an adapter’s connection settings are shown, and checked against the model', async () => {
  const setUp = { address: 5, setup: '21 20 0000 0000 0700', data: '00c20100 00 00 08' }
  const capture = usbCapture([setUp, bulkOut(5, '0c41')])
  expect((await run(capture, 'diagnose', '--model', FIRICH)).json).toMatchObject({
    settings: [{ baud: 115200 }],
    hints: [{ id: 'line-settings', message: expect.stringContaining('does not support 115200') }],
  })
  expect(await run(capture, 'lint', '--model', FIRICH)).toMatchObject({
    code: 1,
    json: { settings: [{ baud: 115200, dataBits: 8, parity: 'none' }], findings: [{ rule: 'settings' }] },
    stderr: expect.stringContaining('115200 8N1'),
  })
})

test('a printer’s bytes are one note, and no finding', async () => {
  expect(await run('\x1b=\x01RECEIPT\n\x1dVA\x03\x1b=\x02', 'lint', '--model', FIRICH)).toMatchObject({
    code: 0,
    json: { total: 0, printerBytes: 12 },
    stderr: expect.stringContaining('12 bytes went to the pass-through printer'),
  })
})

test('diagnose says when it does not know, and shows the screen and the lint’s findings', async () => {
  const args = ['diagnose', '--model', 'epson-dm-d110', '-']
  const { code, stdout } = await runCli(folder.path, args, { input: '\x0cTea\x1f$\x01\x03Total' })
  expect(stdout).toMatch(/cause is not recognised[^]*│TeaTotal [^]*\[range\] “Move cursor/)
  expect([code, stdout.includes('No usual mistake')]).toEqual([0, false])
})

test('diagnose gives the fits and the hints, with or without a display', async () => {
  const traffic = '\x0cKäse\x1f$\x01\x02Total'
  const { json } = await run(traffic, 'diagnose', '--model', FIRICH)
  expect(json.fits).toContainEqual({ model: FIRICH, commandSet: 'epson', faults: 0 })
  expect(json.hints).toMatchObject([{ id: 'command-set', mend: { commandSet: 'epson' } }, { id: 'utf-8' }])
  expect(json.meant).toEqual(padLines('Käse', 'Total'))
  const { stdout } = await runCli(folder.path, ['diagnose', '-'], { input: traffic })
  expect(stdout).toMatch(/fits .*Epson[^]*\[utf-8\] .*K├ñse[^]*As it was meant\n.*\n│Käse /)
})
