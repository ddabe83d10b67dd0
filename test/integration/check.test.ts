import { readFileSync } from 'node:fs'
import pty from '@lydell/node-pty'
import { afterAll, describe, expect, test } from 'vitest'
import { builtInCases } from '../../shared/conformance/suite'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { runTrial } from '../../src-main/bench/run-trial'
import { createServices } from '../../src-main/services'
import { VirtualDisplay } from '../../src-main/transports/virtual/virtual-display'
import { CLI, runCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { FIRICH, LCD, POS90, POSUA, padLines } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

const cli = (args, options) => runCli(scratch.pathOf('home'), [...args, '--json'], options)
const check = (model, port, ...rest) => cli(['check', '--model', model, '--port', port, ...rest])

describe('check on the virtual display', () => {
  test('passes every case of a true one, stored writes and line changes included', async () => {
    const { code, json } = await check(
      POSUA,
      'virtual',
      '--baud',
      '38400',
      '--stored-writes',
      '--only',
      'commands',
    )
    expect([code, json.failed, json.skipped]).toEqual([0, 0, 0])
    expect(json.cases).toContainEqual(
      expect.objectContaining({ name: expect.stringMatching(/^Store baud rate/), status: 'passed' }),
    )
  })

  test('fails one with a fault, and says so in both exports', async () => {
    const [junit, html] = [scratch.pathOf('a.xml'), scratch.pathOf('a.html')]
    const { code, json } = await check(
      FIRICH,
      'virtual',
      '--baud',
      '19200',
      '--fault',
      'wrap',
      '--only',
      'wraps',
      '--junit',
      junit,
      '--html',
      html,
    )
    expect(code).toBe(1)
    expect(json.cases).toContainEqual(
      expect.objectContaining({ name: 'Overwrite: more text than the screen holds', status: 'failed' }),
    )
    expect(readFileSync(junit, 'utf8').match(/<failure /g)).toHaveLength(json.failed)
    expect(readFileSync(html, 'utf8')).toContain('given a fault on purpose: wrong wrap')
  })

  test('a quick run finds the assumption that fails, and its report names no port', async () => {
    const path = scratch.pathOf('report.json')
    const { code, json } = await check(POS90, 'virtual', '--quick', '--fault', 'glyph-bits', '--report', path)
    expect([code, json.cases.length]).toEqual([1, 10])
    const report = JSON.parse(readFileSync(path, 'utf8'))
    expect(report).toMatchObject({ model: POS90, commandSet: 'epson', connection: 'virtual' })
    expect(report.assumptions).toContainEqual(
      expect.objectContaining({ about: 'glyphTopBit', result: 'failed' }),
    )
  })

  test('reads back over HID, and leaves stored writes out unless asked', async () => {
    const { code, json, stderr } = await check(POSUA, 'virtual', '--command-set', 'hid')
    expect([code, json.failed, json.skipped]).toEqual([0, 0, 4])
    expect(json.cases.find(({ name }) => name === 'Cursor position report: move').reasons).toEqual([
      'Read back from the display and correct.',
    ])
    expect(stderr).toContain('--stored-writes')
  })

  test('runs a tester’s own cases', async () => {
    const cases = [
      { name: 'Right', steps: [{ hex: '1B 6C 01 02' }, { text: 'Hi' }], expect: ['', 'Hi'] },
      { name: 'Wrong', steps: [{ text: 'Hi' }], expect: ['Ho'] },
    ]
    const file = scratch.write('cases.json', { format: 'poledisplay-cases', version: 1, model: LCD, cases })
    const { code, json } = await check(LCD, 'virtual', '--cases', file, '--only', 'own')
    expect([code, json.cases.map(({ status }) => status)]).toEqual([1, ['passed', 'failed']])
  })
})

test('a HID display that answers wrongly fails, and what cannot be read is left to the tester', async () => {
  const display = new VirtualDisplay()
  const handle = {
    sendFeatureReport: async (report) => (display.setReport(report), report.length),
    getFeatureReport: async (id, length) =>
      display.getReport(id, length).map((byte, at) => (id === 5 && at === 2 ? byte + 1 : byte)),
    close: async () => undefined,
  }
  const hid = {
    list: async () => [{ path: 'mock', vendorId: 0, productId: 0x132 }],
    open: async () => handle,
  }
  const services = createServices(scratch.pathOf('hid'), () => undefined, { hid })
  const subject = { target: { model: POSUA, commandSet: 'hid' }, channel: 'hid', line: DEFAULT_LINE }
  const verdictOf = async (name) => {
    const tested = builtInCases(subject).find(({ title }) => english(title) === name)
    return (await runTrial(services, { port: 'hid:mock', line: DEFAULT_LINE }, subject, tested)).judgement
      ?.verdict
  }
  expect(await verdictOf('Cursor position report: move')).toBe('failed')
  expect(await verdictOf('Display status report: ready')).toBe('passed')
  expect(await verdictOf('All dots on')).toBeUndefined()
})

describe.runIf(hasPseudoTerminals)('check on a serial port', () => {
  test('passes nothing that nobody judged', async () => {
    const display = plugIn({ model: FIRICH })
    const { code, json } = await check(FIRICH, display.path, '--only', 'brightness')
    expect([code, json.passed, json.failed, json.skipped]).toEqual([0, 0, 0, 4])
    expect(display.hex()).toContain('1b2a03')
  })

  test('asks on a terminal', async () => {
    const display = plugIn({ model: FIRICH })
    const junit = scratch.pathOf('asked.xml')
    const args = [
      CLI,
      'check',
      '--model',
      FIRICH,
      '--port',
      display.path,
      '--only',
      'brightness',
      '--junit',
      junit,
    ]
    const terminal = pty.spawn(process.execPath, args, {
      env: { ...process.env, LC_ALL: 'en_US.UTF-8', POLEDISPLAY_HOME: scratch.pathOf('home') },
    })
    const answers = ['what', 'r', 'p', 'f too dim', 'q']
    let [output, asked] = ['', 0]
    terminal.onData((text) => {
      output += text
      if (output.split('q quit:').length - 1 > asked) terminal.write(`${answers[asked++]}\r`)
    })
    const { exitCode } = await new Promise((resolve) => terminal.onExit(resolve))

    expect(exitCode).toBe(1)
    expect(output).toContain('│Brightness 2        │')
    expect(readFileSync(junit, 'utf8')).toMatch(
      /tests="4" failures="1" errors="0" skipped="2".*<failure message="Judged by the tester: too dim"/s,
    )
    expect(display.lines()).toEqual(padLines())
  })

  test('refuses bad input before a byte is sent', async () => {
    const display = plugIn({ model: FIRICH })
    for (const bad of [
      ['--fault', 'wrap'],
      ['--cases', scratch.write('bad.json', '{')],
      ['--junit', scratch.pathOf('no/such.xml')],
      ['--only', 'own'],
    ])
      expect((await check(FIRICH, display.path, ...bad)).code).toBe(2)
    expect(display.hex()).toBe('')
  })

  test('stops at a port that is not there', async () => {
    const { code, json } = await check(FIRICH, scratch.pathOf('unplugged'))
    expect([code, json.passed, json.failed]).toEqual([1, 0, 1])
  })
})

test('lint reads timed captures and raw bytes, and exits 1 on a finding', async () => {
  const lint = (file, options) => cli(['lint', '--model', POSUA, file], options)
  const capture = `{"format":"poledisplay-capture","version":1,"model":"${POSUA}"}\n{"atMs":0,"hex":"1b5331"}\n{"atMs":50,"hex":"0c"}\n`
  const rushed = await lint(scratch.write('rushed.jsonl', capture))
  expect(rushed.code).toBe(1)
  expect(rushed.json.findings).toEqual([
    expect.objectContaining({ offset: 3, atMs: 50, hex: '0c', rule: 'pause' }),
  ])

  const clean = await lint('-', { input: Buffer.from('0c4869', 'hex') })
  expect([clean.code, clean.json]).toEqual([
    0,
    { format: 'raw', entries: 2, timed: false, total: 0, findings: [], printerBytes: 0 },
  ])
  expect((await lint(scratch.write('cut.jsonl', capture.slice(0, -5)))).code).toBe(2)
})
