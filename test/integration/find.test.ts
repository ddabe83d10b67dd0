import { PassThrough } from 'node:stream'
import { describe, expect, it, onTestFinished } from 'vitest'
import { english } from '../../shared/support/messages/english'
import { findDisplay } from '../../src-main/find/find-display'
import { startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { FIRICH, POSUA } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { testServices } from '../support/services'

const codeIn = (lines) => /CODE (\d+)[ .*-]/.exec(lines.join('|'))?.[1]

/** Resolves with the first code that stands on a display. */
function firstCodeOn(display) {
  return new Promise((resolve) =>
    display.onData(() => codeIn(display.lines()) && resolve(codeIn(display.lines()))),
  )
}

describe('a search', () => {
  function search(services, request, onEvent = () => undefined) {
    const answers = new PassThrough({ objectMode: true })
    const finding = findDisplay(services, {
      signal: new AbortController().signal,
      answers: answers[Symbol.asyncIterator](),
      onEvent: (event) => onEvent(event, answers),
      ...request,
    })
    return { answers, finding }
  }

  it('starts where the record points, and ends with three answers and a settled record', async () => {
    const services = testServices()
    const { virtual, records } = services
    const line = { baud: 1200, parity: 'odd' }
    virtual.setUp({ model: POSUA, line, charset: 'germany' }, 0)
    await records.note('virtual', { model: FIRICH, line })
    const before = structuredClone(virtual.emulator.eeprom)
    const topics = []

    const { answers, finding } = search(services, { ports: ['virtual'] }, (event) => {
      if (event.kind !== 'pictures') return
      topics.push(event.topic)
      const shown = virtual.state.frame.lines.join()
      answers.write(String(event.frames.findIndex(({ lines }) => lines.join() === shown) + 1))
    })
    await expect.poll(() => codeIn(virtual.state.frame.lines), { timeout: 20_000 }).toBeDefined()
    answers.write(codeIn(virtual.state.frame.lines))

    const fit = { model: POSUA, commandSet: 'cd5220', charset: 'germany' }
    const generic = [{ model: 'generic-cd5220' }, { model: 'generic-escpos' }]
    expect(await finding).toMatchObject({
      port: 'virtual',
      line,
      isCommandSetSure: true,
      models: [fit, ...generic],
    })
    expect(topics).toEqual(['commandSet', 'charset'])
    expect(await records.at('virtual')).toMatchObject({ ...fit, line })
    expect(virtual.emulator.eeprom).toEqual(before)
  })

  it('goes on past a wrong code and a missing port, and comes round again with the same code', async () => {
    const services = testServices()
    const { virtual, folder } = services
    virtual.setUp({ model: 'virtuos-lcd' }, 0)
    const told = []
    const ports = [folder.pathOf('missing'), 'virtual']
    const sent = []
    services.devices.traffic.subscribe(({ bytes }) => {
      if (sent.push(bytes) === 2) answers.end(codeIn(virtual.state.frame.lines))
    })
    const { answers, finding } = search(services, { ports, model: 'virtuos-lcd' }, (event) => {
      told.push(event.kind === 'portFailed' ? english(event.reasons[0]) : event.kind)
    })
    answers.write('000')

    expect(await finding).toMatchObject({ port: 'virtual', models: [{ model: 'virtuos-lcd' }] })
    expect(told).toEqual(
      expect.arrayContaining(['unknownCode', 'roundOver', expect.stringMatching(/not found/)]),
    )
    expect(sent[1]).toEqual(sent[0])
  })

  it('fails by naming the port once none is left, though no answer ever comes', async () => {
    const services = testServices()
    const { answers, finding } = search(services, { ports: [services.folder.pathOf('missing')] })
    answers.end()
    await expect(finding).rejects.toThrow(/missing was not found/)
  })

  it.each([
    [['hid:virtual'], /HID device/],
    [Array.from({ length: 11 }, (_, index) => `./port${index}`), /at most 10 ports/],
  ])('refuses %j before anything is opened', (ports, cause) => {
    return expect(search(testServices(), { ports }).finding).rejects.toThrow(cause)
  })
})

describe.runIf(hasPseudoTerminals)('poledisplay find', () => {
  function find(...args) {
    const home = scratchFolder()
    const run = startCli(home.path, ['find', '--json', ...args], { keepInputOpen: true })
    onTestFinished(() => (run.child.kill(), home.remove()))
    return { ...run, home: home.path }
  }

  it('gives a script that types only the code, and keeps its pipe open, the port, the line and the command set', async () => {
    const other = plugIn({ model: POSUA, line: { baud: 300, parity: 'none' } })
    const display = plugIn({ model: FIRICH, commandSet: 'aedex', line: { baud: 19200, parity: 'none' } })
    const run = find('--port', other.path, display.path)
    run.child.stdin.write(`${await firstCodeOn(display)}\n`)

    const { code, json, stderr } = await run.finished
    expect([code, json]).toMatchObject([
      0,
      { port: display.path, line: { baud: 19200, parity: 'none' }, commandSet: 'aedex' },
    ])
    expect(stderr).toMatch(/^Every chosen port gets the text. A printer/)

    const show = [
      'show',
      '--model',
      FIRICH,
      '--command-set',
      'aedex',
      '--port',
      display.path,
      '--last-line',
      'Found',
    ]
    expect((await startCli(run.home, show).finished).code).toBe(0)
    expect(display.lines()[0].trim()).toBe('Found')
  })

  it('tells the command set by a numbered picture', async () => {
    const display = plugIn({ model: FIRICH, commandSet: 'dsp800' })
    const run = find('--port', display.path, '--model', FIRICH)
    run.child.stdin.write(`${await firstCodeOn(display)}\n`)
    await run.waitFor('stderr', /Type its number/)
    const [, number] = new RegExp(`(\\d) │${display.lines()[1]}│`).exec(run.output.stderr)
    run.child.stdin.end(`${number}\n`)
    expect((await run.finished).json).toMatchObject({
      model: FIRICH,
      commandSet: 'dsp800',
      commandSetSure: true,
    })
  })

  it('gives what it has found, and exits as cancelled, when Ctrl+C answers a picture', async () => {
    const display = plugIn({ model: FIRICH })
    const run = find('--port', display.path, '--model', FIRICH)
    run.child.stdin.write(`${await firstCodeOn(display)}\n`)
    await run.waitFor('stderr', /Type its number/)
    run.child.kill('SIGINT')
    expect(await run.finished).toMatchObject({
      code: 130,
      json: { line: { baud: 9600 }, commandSetSure: false },
    })
  })

  it.each([
    ['its input ends', 1, (child) => child.stdin.end()],
    ['Ctrl+C is pressed', 130, (child) => child.kill('SIGINT')],
  ])('lists what to check when %s', async (_, exitCode, stop) => {
    const display = plugIn()
    const run = find('--port', display.path)
    await firstCodeOn(display)
    stop(run.child)
    const { code, json, stderr } = await run.finished
    expect([code, json.status]).toEqual([exitCode, 'failed'])
    expect(stderr).toMatch(/Power[^]*Cable[^]*TTL[^]*through a printer[^]*ignore text/)
  })
})
