import { readFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { describe, expect, it, onTestFinished } from 'vitest'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { findLetters } from '../../src-main/find/find-letters'
import { runCli, startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { testServices } from '../support/services'

const MODEL = 'hp-ld220'
/** The model has 866 at number 3. This display has 1251 there, and no 866. */
const UNIT = { model: MODEL, quirks: { pages: { 3: '1251' } } }
const PRIVET_1251 = 'cff0e8e2e5f2'

function newHome() {
  const home = scratchFolder()
  onTestFinished(home.remove)
  return home
}

function letters(home, port, ...args) {
  const run = startCli(home.path, ['letters', '--model', MODEL, '--port', port, ...args], {
    keepInputOpen: true,
  })
  onTestFinished(() => void run.child.kill())
  return run
}

function codeBefore(word, display) {
  const code = () => new RegExp(`(\\d+) ${word}`).exec(display.lines().join('|'))?.[1]
  return new Promise((resolve) => display.onData(() => code() && resolve(code())))
}

describe.runIf(hasPseudoTerminals)('poledisplay letters', () => {
  it('finds a code page that differs from the model’s, and later commands use it', async () => {
    const [home, display] = [newHome(), plugIn(UNIT)]
    const before = structuredClone(display.eeprom())
    const run = letters(home, display.path, '--json', 'Привет')
    const read = await codeBefore('Привет', display)
    run.child.stdin.write(`999999\n${read}\n`)

    const { code, json, stderr } = await run.finished
    expect([code, json]).toMatchObject([0, { page: 3, encoding: '1251', quirks: UNIT.quirks }])
    expect(stderr).toMatch(/^The test sends the code page command \(1B 74\).*Nothing is stored/)
    expect(stderr).toMatch(/“999999” is not one of the numbers[^]*off and on[^]*number 3, encoding 1251\.\n$/)
    expect(display.hex()).toMatch(/0c1b7400$/)
    expect(display.eeprom()).toEqual(before)

    const at = ['--port', display.path, '--json']
    const shown = await runCli(home.path, ['show', '--model', MODEL, ...at, 'Спасибо'])
    expect(display.lines()[0].trim()).toBe('Спасибо')
    expect(shown.json.warnings.join()).toMatch(/We assume that this is the display/)

    const greeting = home.write('greeting.json', profile(MODEL, { screen: ['Привет'] }))
    const folder = ['--for', 'linux', '--output', home.pathOf('out')]
    const { files } = (await runCli(home.path, ['startup', greeting, ...at, ...folder])).json
    const parts = files.filter((name) => name.endsWith('.bin'))
    expect(parts.map((name) => readFileSync(home.pathOf(`out/${name}`), 'hex')).join('')).toContain(
      PRIVET_1251,
    )

    const traffic = home.write('traffic.bin', Buffer.from(`0c1b7403${PRIVET_1251}`, 'hex'))
    const diagnosed = await runCli(home.path, ['diagnose', traffic, ...at])
    expect(diagnosed.json).toMatchObject({
      hints: [],
      lines: [expect.stringMatching(/^Привет/), expect.anything()],
    })
  })

  it('puts the code page back after Ctrl+C, saves nothing, and offers replacing and drawing', async () => {
    const [home, display] = [newHome(), plugIn(UNIT)]
    const run = letters(home, display.path, '--json', 'Привет')
    await codeBefore('Привет', display)
    run.child.kill('SIGINT')

    const { code, json, stderr } = await run.finished
    expect([code, json]).toMatchObject([130, { status: 'failed', cancelled: true }])
    expect(stderr).toMatch(/--missing replace[^]*--missing draw[^]*"pages":\{"3":" {128}"[^]*off and on/)
    expect(display.hex()).toMatch(/0c1b7400$/)
    await runCli(home.path, ['show', '--model', MODEL, '--port', display.path, 'Привет'])
    expect(display.hex()).toMatch(/8fe0a8a2a5e2(20)+/)
  })

  it('refuses a command set without a code page command before a byte is sent', async () => {
    const display = plugIn(UNIT)
    const { code, json } = await letters(newHome(), display.path, '--json', '--command-set', 'aedex', 'é')
      .finished
    expect([code, json.errors[0]]).toEqual([2, expect.stringMatching(/No code page command/)])
    expect(display.hex()).toBe('')
  })
})

describe('a search for letters', () => {
  function search(services, port, model, line = DEFAULT_LINE) {
    const answers = new PassThrough({ objectMode: true })
    const finding = findLetters(services, {
      connection: { port, line },
      target: { model },
      word: 'Да',
      signal: new AbortController().signal,
      answers: answers[Symbol.asyncIterator](),
      onStart: async () => undefined,
      onEvent: () => undefined,
    })
    return { answers, finding }
  }

  it('works through HID reports that carry serial commands', async () => {
    const services = testServices()
    const { virtual } = services
    virtual.setUp({ model: 'wincor-ba63', usbMode: 'hid' }, 0)
    const { answers, finding } = search(services, 'hid:virtual', 'wincor-ba63', virtual.state.line)
    const code = () => /(\d+) Да/.exec(virtual.state.frame.lines.join('|'))?.[1]
    await expect.poll(code, { timeout: 20_000 }).toBeDefined()
    answers.write(code())
    expect(await finding).toMatchObject({ page: 0x35, encoding: '866', isSaved: true })
  })

  it('refuses a HID mode that has no serial commands', () => {
    return expect(search(testServices(), 'hid:virtual', POSUA).finding).rejects.toThrow(/CDC mode/)
  })

  it.runIf(hasPseudoTerminals)('says to switch off and on when the port is lost', async () => {
    const display = plugIn(UNIT)
    const { finding } = search(testServices(), display.path, MODEL)
    await codeBefore('Да', display)
    display.close()
    await expect(finding).rejects.toThrow(/off and on/)
  })
})

describe('a profile’s quirks.pages on the command line', () => {
  it('are used by the lint and the diagnosis', async () => {
    const home = newHome()
    const traffic = home.write('traffic.bin', Buffer.from(`0c1b741c${PRIVET_1251}`, 'hex'))
    const own = home.write('own.json', profile(MODEL, { quirks: { pages: { 28: '1251' } } }))
    const [usual, linted, diagnosed, other] = await Promise.all(
      [
        ['lint', '--model', MODEL],
        ['lint', '--profile', own],
        ['diagnose', '--profile', own],
        ['lint', '--profile', own, '--model', 'pos90-vfd'],
      ].map((args) => runCli(home.path, [...args, traffic, '--json'])),
    )
    expect(usual.json.findings).toMatchObject([{ hex: '1b741c' }])
    expect(linted.json.findings).toEqual([])
    expect([diagnosed.json.hints, diagnosed.json.lines[0].trim()]).toEqual([[], 'Привет'])
    expect([other.code, other.json.errors[0]]).toEqual([2, expect.stringMatching(/profile is for HP LD220/)])
  })
})
