import { readFileSync } from 'node:fs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { runCli, startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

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
    expect(stderr).toMatch(/--missing replace[^]*--missing draw[^]*off and on/)
    expect(display.hex()).toMatch(/0c1b7400$/)
    await runCli(home.path, ['show', '--model', MODEL, '--port', display.path, 'Привет'])
    expect(display.hex()).toMatch(/8fe0a8a2a5e2(20)+/)
  })

  it('says to switch off and on when the port is lost', async () => {
    const display = plugIn(UNIT)
    const run = letters(newHome(), display.path, 'Привет')
    await codeBefore('Привет', display)
    display.close()
    expect(await run.finished).toMatchObject({ code: 1, stderr: expect.stringMatching(/off and on/) })
  })

  it('refuses a command set without a code page command before a byte is sent', async () => {
    const display = plugIn(UNIT)
    const { code, json } = await letters(newHome(), display.path, '--json', '--command-set', 'aedex', 'é')
      .finished
    expect([code, json.errors[0]]).toEqual([2, expect.stringMatching(/No code page command/)])
    expect(display.hex()).toBe('')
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
