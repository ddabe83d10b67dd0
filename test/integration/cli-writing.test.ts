import { existsSync, readFileSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { CLI, runCli, startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { FIRICH, FULL_PROFILE, HEART, LCD, POSUA, ascii, padLines, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

const folder = scratchFolder()
afterAll(folder.remove)
const run = (...args) => runCli(folder.path, [...args, '--json'])
let files = 0
const fileOf = (content) => folder.write(`${++files}.json`, content)

test('models and ports are arrays', async () => {
  const models = (await run('models')).json
  expect(models.map(({ id }) => id)).toEqual(expect.arrayContaining([FIRICH, 'pos90-vfd', POSUA, LCD]))
  expect(models.find(({ id }) => id === 'wincor-ba63')).toMatchObject({
    source: 'both',
    factoryLine: { baud: 9600, parity: 'odd' },
    commandSets: ['wincor', 'hid'],
  })
  expect((await run('ports')).json).toContainEqual(expect.objectContaining({ port: 'virtual' }))
})

test('a write goes on to its end when nobody reads the progress', async () => {
  const { child, finished } = startCli(folder.path, [
    'apply',
    fileOf(FULL_PROFILE),
    '--port',
    'virtual',
    '--json',
  ])
  child.stderr.destroy()
  expect(await finished).toMatchObject({ code: 0, json: { status: 'sent' } })
})

test.runIf(existsSync('/dev/full'))('output that cannot be written is a failure', async () => {
  const command = ['sh', '-c', '"$@" > /dev/full', 'sh', process.execPath, CLI]
  expect(await runCli(folder.path, ['models'], { command })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ENOSPC'),
  })
})

test('an empty port name is bad input', async () => {
  expect(await run('show', '--model', POSUA, '--port', '', 'Hi')).toMatchObject({ code: 2 })
})

test('plan fills placeholders, and gives steps, manual steps, warnings and a time', async () => {
  const { json, code } = await run(
    'plan',
    fileOf(profile(FIRICH, { welcome: ['Ahoj {who}'] })),
    '--set',
    'who=světe',
  )
  expect(code).toBe(0)
  expect(json.steps).toContainEqual(
    expect.objectContaining({
      label: 'Store the welcome message',
      hex: `0c${ascii('Ahoj sv\xd8te'.padEnd(40))}1b5331`,
      waitMs: 200,
    }),
  )
  expect(json).toMatchObject({
    manual: [expect.stringContaining('SW4 Off')],
    warnings: ['Slavonic', 'à → ů', 'is not known'].map((words) => expect.stringContaining(words)),
  })
  expect(json.estimatedMs).toBeGreaterThan(200)
})

describe('a profile from Notepad', () => {
  const text = JSON.stringify(profile(POSUA, { welcome: ['Grüße'] }), null, 2).replaceAll('\n', '\r\n')
  const utf16 = (content) => Buffer.from(content, 'utf16le')

  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['UTF-16 big-endian', utf16(`\ufeff${text}`).swap16()],
  ])('opens in %s', async (_, bytes) =>
    expect((await run('plan', fileOf(bytes))).stdout).toContain('477281e165'),
  )

  test('is refused in a legacy code page, rather than guessed at', async () => {
    expect(await run('plan', fileOf(Buffer.from(text, 'latin1')))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Line 6.*UTF-8/),
    })
  })
})

test('a profile from a newer version is refused by name and left untouched', async () => {
  const content = JSON.stringify({ ...profile(POSUA), version: 3 })
  const file = fileOf(content)
  const { code, stderr } = await run('apply', file, '--port', 'virtual')
  expect([code, readFileSync(file, 'utf8')]).toEqual([2, content])
  expect(stderr).toContain(`${file}: This profile has format version 3`)
})

test.each([
  [['plan', 'nowhere.json'], /nowhere.json was not found/],
  [['show', '--model', 'acme', '--port', 'virtual', 'Hi'], /no model “acme”/],
  [['show', '--model', POSUA, '--port', 'virtual', '--baud', '960', 'Hi'], /Allowed choices are 300/],
  [['show', '--model', POSUA, '--port', 'virtual', 'a', 'b', 'c'], /too many arguments/],
  [['show', '--model', FIRICH, '--port', 'hid:virtual', 'Hi'], /no HID mode/],
  [['plan', fileOf(' '.repeat(1024 * 1024 + 1))], /too large: the limit is 1 MB/],
  [['frobnicate'], /unknown command/],
])('%j is bad input', async (args, message) => {
  const { code, stderr, json } = await run(...args)
  expect([code, json.status]).toEqual([2, 'refused'])
  expect(stderr).toMatch(message)
})

test('a missing port is a device failure', async () => {
  const { code, json } = await run('apply', fileOf(FULL_PROFILE), '--port', folder.pathOf('ttyGone'))
  expect(code).toBe(1)
  expect(json).toMatchObject({ status: 'failed', stepsDone: 0, line: { baud: 9600, parity: 'none' } })
})

test('user characters over HID are verified', async () => {
  const { json } = await run(
    'apply',
    fileOf(profile(POSUA, { glyphs: [{ code: 160, rows: HEART }] })),
    '--port',
    'hid:virtual',
  )
  expect(json.status).toBe('verified')
})

test('usb-mode shows the mode, switches it, and says when it cannot', async () => {
  expect((await run('usb-mode', '--port', 'virtual')).json).toEqual({ port: 'virtual', mode: 'cdc' })
  expect((await run('usb-mode', 'hid', '--port', 'virtual')).json).toEqual({
    status: 'verified',
    port: 'hid:virtual',
    mode: 'hid',
  })
  const { code, stderr } = await run(
    'usb-mode',
    'cdc',
    '--port',
    'hid:virtual',
    '--guided',
    '--timeout',
    '0.2',
  )
  expect(code).toBe(1)
  expect(stderr).toMatch(/has not published the bytes[^]*Read project[^]*did not restart/)
})

describe.runIf(hasPseudoTerminals)('on a pseudo-terminal', () => {
  test('apply sends exactly what plan lists, follows the line, and is in the history', async () => {
    const display = plugIn()
    const file = fileOf(FULL_PROFILE)
    const { steps } = (await run('plan', file)).json
    const { code, json } = await run('apply', file, '--port', display.path)
    expect(code).toBe(0)
    expect(json).toMatchObject({
      status: 'sent',
      stepsDone: steps.length,
      steps: steps.length,
      line: { baud: 19200, parity: 'even' },
    })
    expect([display.hex(), display.baud()]).toEqual([steps.map(({ hex }) => hex).join(''), 19200])
    expect(display.afterPowerCycle().lines).toEqual(padLines('Grüße aus Köln', 'Open 8-20'))
    expect((await run('history', '--port', display.path)).json[0]).toMatchObject({
      status: 'sent',
      profile: FULL_PROFILE,
    })
  })

  test('a refused profile sends nothing', async () => {
    const display = plugIn()
    const { code } = await run(
      'apply',
      fileOf(profile(POSUA, { welcome: ['fine', 'x'.repeat(21)] })),
      '--port',
      display.path,
    )
    expect([code, display.hex()]).toEqual([2, ''])
  })

  test('show takes braces as text, and stores nothing', async () => {
    const display = plugIn({ model: FIRICH, commandSet: 'epson' })
    await run(
      'show',
      '--model',
      FIRICH,
      '--command-set',
      'epson',
      '--port',
      display.path,
      '--missing',
      'replace',
      '{Привет}',
      '“2”',
    )
    await expect.poll(display.lines).toEqual(padLines('{Привет}', '"2"'))
    expect(display.afterPowerCycle().lines).toEqual(padLines())
  })

  test('Ctrl+C stops between steps, with exit code 130', async () => {
    const display = plugIn()
    const file = fileOf(FULL_PROFILE)
    const { steps } = (await run('plan', file)).json
    const apply = startCli(folder.path, ['apply', file, '--port', display.path, '--json'])
    display.onData(() => apply.child.kill('SIGINT'))
    const { code, json } = await apply.finished
    expect([code, json.status, json.cancelled]).toEqual([130, 'failed', true])
    expect(display.hex()).toBe(
      steps
        .slice(0, json.stepsDone)
        .map(({ hex }) => hex)
        .join(''),
    )
  })

  test('a usbMode that cannot be watched is left as a manual step', async () => {
    const display = plugIn()
    const { code, json } = await run(
      'apply',
      fileOf(profile(POSUA, { settings: { usbMode: 'hid' } })),
      '--port',
      display.path,
    )
    expect([code, display.hex(), json.manual]).toEqual([0, '', [expect.stringContaining('MPOS-Master')]])
  })
})
