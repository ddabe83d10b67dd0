import { exec } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, unlinkSync } from 'node:fs'
import { promisify } from 'node:util'
import { describe, test } from 'vitest'
import { createApi } from '../../src-main/api/api'
import { createServices } from '../../src-main/services'
import { SerialLink } from '../../src-main/transports/serial/serial-link'
import { CLI, runCli, startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { HEART, POSUA, padLines, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { NO_HARDWARE, at } from '../support/services'

/** POSUA's command for 19200 baud. */
const TO_19200 = '0205423703'
const line = (baud, parity = 'none') => ({ baud, parity })

function shop(whenFinished) {
  const folder = scratchFolder()
  whenFinished(folder.remove)
  const home = folder.pathOf('home')
  let files = 0
  return {
    folder,
    home,
    run: (...args) => runCli(home, [...args, '--json']),
    file: (rest) => folder.write(`Joe's shop $${files++}.json`, profile(POSUA, rest)),
    /** Gives each command that a run advised to a shell, as printed. */
    async follow({ stderr }) {
      const env = { ...process.env, LC_ALL: 'en_US.UTF-8', POLEDISPLAY_HOME: home }
      const results = []
      for (const [, command] of stderr.matchAll(/, run: (.*)/g))
        results.push(JSON.parse((await promisify(exec)(command, { env })).stdout))
      return results
    },
  }
}

/** Preloaded into the command, so that Ctrl+C comes during that very step however busy the machine is. */
const STOP_AT_BAUD_STEP = `
  const write = process.stderr.write.bind(process.stderr)
  process.stderr.write = (text, done) => {
    if (text.includes('Store the baud rate')) process.emit('SIGINT')
    return write(text, done)
  }`

/** Leaves the data folder as a program does that dies while it sends the change to 19200. */
function dieInLineChange(home, port) {
  return new Promise((resolve) => {
    const write = async (bytes) => {
      if (Buffer.from(bytes).toString('hex') === TO_19200) await new Promise(() => resolve())
    }
    const { devices } = createServices(home, () => undefined, {
      ...NO_HARDWARE,
      openSerial: async () => ({ write }),
    })
    devices.run(at(port), { kind: 'store', profile: profile(POSUA, { settings: { baud: 19200 } }) })
  })
}

describe.runIf(hasPseudoTerminals)('the command line and the record', { concurrent: true }, () => {
  test('keeps 9600, warns, advises a command that works, and takes --last-line', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, follow } = shop(onTestFinished)
    const display = plugIn({}, onTestFinished)
    const port = ['--port', display.path]
    expect((await run('apply', file({ settings: { baud: 19200 } }), ...port)).stderr).not.toMatch(/last used/)

    const missed = await run('apply', file({ welcome: ['{a}'] }), '--set', 'a=it\'s "$5" *', ...port)
    expect(missed.json.line).toEqual(line(9600))
    expect(missed.json.warnings[0]).toMatch(/last used 19200 8N1, but this write uses 9600 8N1/)
    const shown = await run('show', '--model', POSUA, 'Hi', '--last-line', ...port)
    expect([shown.json.line, shown.stderr]).toEqual([line(19200), expect.not.stringContaining('last used')])
    expect(await follow(missed)).toMatchObject([{ status: 'sent', line: line(19200) }])
    expect(display.afterPowerCycle().lines).toEqual(padLines('it\'s "$5" *'))
  })

  test('storing A in the window, B by command, then A in the window leaves A', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, home } = shop(onTestFinished)
    const display = plugIn({}, onTestFinished)
    const api = await createApi({ dataDirectory: home, drivers: NO_HARDWARE })
    const port = { port: display.path }
    const job = { kind: 'store', profile: profile(POSUA, { welcome: ['A'] }) }
    await api.call('device.remember', { ...port, note: { model: POSUA, confirmedModel: POSUA } })
    await api.call('device.run', { task: 'a', connection: at(display.path), job })
    await api.call('device.disconnect', port)

    const told = new Promise((resolve) =>
      api.events.subscribe(({ name }) => name === 'device.recordsChanged' && resolve()),
    )
    await run('apply', file({ welcome: ['B'], settings: { baud: 19200 } }), '--port', display.path)
    await told
    const record = (await api.call('device.records', port)).value[display.path]
    expect(record).toMatchObject({ line: line(19200), confirmedModel: POSUA })
    await api.call('device.run', { task: 'a', connection: at(display.path, record.line), job })
    await api.close()
    expect(display.afterPowerCycle().lines).toEqual(padLines('A'))
  })

  test('a batch stopped after its baud step is finished by the commands that it advises', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, home, file, folder, follow } = shop(onTestFinished)
    const [moved, late] = [plugIn({}, onTestFinished), plugIn({}, onTestFinished)]
    const latePort = folder.pathOf('late')
    // The last display on that port was at 4800, but the one that the sheet means is new.
    symlinkSync(late.path, latePort)
    await run('show', '--model', POSUA, 'Old', '--port', latePort, '--baud', '4800')
    unlinkSync(latePort)

    const sheet = folder.write('my shops.csv', `port,baud\n${moved.path},9600\n${latePort},`)
    const settings = { baud: 19200, parity: 'even' }
    const options = ['--set', 'store=Brno & sons', '--rows=2-3', '--report', folder.pathOf('done.csv')]
    const command = [process.execPath, '--require', folder.write('stop.cjs', STOP_AT_BAUD_STEP), CLI]
    const stopped = await runCli(
      home,
      ['batch', file({ welcome: ['{store}'], settings }), sheet, '--json', ...options],
      { command },
    )
    expect(stopped.json).toMatchObject([{ cancelled: true, line: line(19200) }, { status: 'failed' }])
    const report = readFileSync(folder.pathOf('done.csv'), 'utf8')

    symlinkSync(late.path, latePort)
    expect(await follow(stopped)).toMatchObject([
      [{ row: 3, status: 'sent' }],
      [{ row: 2, status: 'sent', warnings: [] }],
    ])
    const startOf = async (port) => (await run('history', '--port', port)).json[0].line.baud
    expect([await startOf(moved.path), await startOf(latePort)]).toEqual([19200, 9600])
    expect(late.afterPowerCycle().lines).toEqual(padLines('Brno & sons'))
    expect(readFileSync(folder.pathOf('done.csv'), 'utf8')).toBe(report)
  })

  test('after a crash in a line change, a port in use does not end the warning', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, home, follow } = shop(onTestFinished)
    const display = plugIn({}, onTestFinished)
    const port = ['--port', display.path]
    await dieInLineChange(home, display.path)

    const apply = ['apply', file({ welcome: ['Hi'] }), ...port]
    const till = await SerialLink.open(at(display.path))
    expect((await run(...apply)).json.errors[0]).toMatch(/in use/)
    await till.close()
    expect((await run(...apply)).json.warnings[0]).toMatch(/one of these: 9600 8N1 \/ 19200 8N1/)

    const refused = await run(...apply, '--last-line')
    expect(refused.code).toBe(2)
    await follow({
      stderr: refused.stderr.split('\n').find((text) => text.includes('If the display uses 19200')),
    })
    expect((await run(...apply, '--last-line')).json).toMatchObject({ line: line(19200), status: 'sent' })
  })

  test('a row in doubt is refused --last-line until the advised find has settled it', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, folder, home } = shop(onTestFinished)
    const display = plugIn({ line: line(19200) }, onTestFinished)
    await dieInLineChange(home, display.path)
    const batch = [
      'batch',
      file({ welcome: ['Hi'] }),
      folder.write('shops.csv', `port\n${display.path}`),
      '--last-line',
    ]
    const refused = await run(...batch)
    expect([refused.code, display.hex()]).toEqual([2, ''])

    const [, advised] = /, run: (.*)/.exec(refused.stderr)
    const find = startCli(home, [advised], { command: ['sh', '-c'], keepInputOpen: true })
    const code = await new Promise((resolve) =>
      display.onData(() => {
        const shown = /CODE +(\d{3,})\D/.exec(display.lines().join(''))
        if (shown) resolve(shown[1])
      }),
    )
    find.child.stdin.end(`${code}\n`)
    expect((await find.finished).code).toBe(0)
    expect((await run(...batch)).json).toMatchObject([{ status: 'sent', line: line(19200) }])
    expect(display.afterPowerCycle().lines).toEqual(padLines('Hi'))
  })

  test('a later profile is written around the user characters that an earlier one stored', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file } = shop(onTestFinished)
    const display = plugIn({}, onTestFinished)
    const glyphs = [{ code: 0xa0, char: '♥', rows: HEART }]
    await run('apply', file({ welcome: ['♥'], glyphs }), '--port', display.path)
    await run('apply', file({ welcome: ['Málaga'], missing: 'draw' }), '--port', display.path)
    // Page 437 has its á at A0, where the heart now is.
    const { welcome, userSet } = display.eeprom()
    expect(Buffer.from(welcome[1]).toString('latin1')).toMatch(/^M.laga/s)
    expect(userSet && welcome[1][1] === 0xa0).toBe(false)
  })

  test('batch takes the stored set from a column or --charset, and the record keeps it', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, folder } = shop(onTestFinished)
    const displays = ['russia', 'germany'].map((charset) => plugIn({ charset }, onTestFinished))
    const batch = (cell, ...options) =>
      run(
        'batch',
        file({ welcome: ['Hi'] }),
        folder.write('shops.csv', `port,Znaková sada\n${displays[0].path},${cell}\n${displays[1].path},`),
        ...options,
      )
    expect((await batch('Klingon')).stderr).toMatch(/Row 2: “Klingon” is not a character set/)
    expect((await batch('Россия', '--charset', 'germany')).code).toBe(0)
    expect(
      (await batch('usa', '--charset', 'usa', '--dry-run')).json.map(({ warnings }) => warnings),
    ).toEqual([
      [expect.stringMatching(/last known on this display was Russia/)],
      [expect.stringMatching(/last known on this display was Germany/)],
    ])
  })

  test('a report that cannot be saved after the displays were written is saved beside it', async ({
    expect,
    onTestFinished,
  }) => {
    const { run, file, folder } = shop(onTestFinished)
    const display = plugIn({}, onTestFinished)
    const batch = [
      'batch',
      file({ welcome: ['Hi'] }),
      folder.write('shops.csv', `port\n${display.path}`),
      '--report',
      folder.pathOf('done.csv'),
    ]
    display.onData(() => mkdirSync(folder.pathOf('done.csv'), { recursive: true }))
    const { code, stderr } = await run(...batch)
    expect([code, stderr]).toEqual([1, expect.stringMatching(/saved as .*done-2.csv instead/)])
    expect(readFileSync(folder.pathOf('done-2.csv'), 'utf8')).toContain(display.path)

    const sent = display.hex()
    expect([(await run(...batch)).code, display.hex()]).toEqual([2, sent])
  })
})
