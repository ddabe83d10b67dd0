import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, lstatSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { userInfo } from 'node:os'
import { PNG } from 'pngjs'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { findProgram } from '../../build/scripts/setup.js'
import { runCli, startCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { FIRICH, LCD, POS90, POSUA, ascii, padLines } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

const folder = scratchFolder()
afterAll(folder.remove)
const feed = (hex, ...args) =>
  runCli(folder.path, [...args, '-', '--json'], { input: Buffer.from(hex, 'hex') })

describe('render', () => {
  test('gives lines and dots, with a user character as U+FFFD', async () => {
    const { json } = await feed('1b43031e11111e141211000341', 'render', '--model', LCD)
    expect(json.lines).toEqual(padLines('\ufffdA'))
    expect(json.dots[0][0]).toEqual(['####.', '#...#', '#...#', '####.', '#.#..', '#..#.', '#...#', '.....'])
    expect(json.dots.map((row) => row.length)).toEqual([20, 20])
  })

  test('shows the welcome message in the stored set after a power cycle', async () => {
    const { json } = await feed(
      '1b634a0c8fe0a8a2a5e21b5331',
      'render',
      '--model',
      FIRICH,
      '--charset',
      'russia',
      '--power-cycle',
    )
    expect(json.lines).toEqual(padLines('Привет'))
  })

  /** How many dots of 5×5 pixels are lit, and every shade of green among them. */
  async function picture(model, hex) {
    const path = folder.pathOf('screen.png')
    await feed(hex, 'render', '--model', model, '--png', path)
    const greens = PNG.sync.read(readFileSync(path)).data.filter((_, index) => index % 4 === 1)
    const lit = greens.filter((green) => green > 100)
    return { dots: lit.length / 25, shades: [...new Set(lit)] }
  }

  test('saves a picture with the lit dots, their marks and their brightness', async () => {
    expect(await picture(POSUA, 'db')).toEqual({ dots: 35, shades: [255] })
    expect((await picture(POS90, '1f2edb')).dots).toBe(36)
    const dimmed = await picture(FIRICH, '1b2a01db')
    expect(dimmed.dots).toBe(35)
    expect(Math.max(...dimmed.shades)).toBeLessThan(150)
  })
})

describe('a capture from the Test bench', () => {
  const header = { format: 'poledisplay-capture', version: 1, model: POSUA }
  const read = (command, ...chunks) =>
    runCli(folder.path, [command, '--model', POSUA, '-', '--json'], {
      input: [header, ...chunks].map((line) => JSON.stringify(line)).join('\n'),
    })

  test('is rendered and decoded by its bytes, not as text', async () => {
    const chunks = [
      { atMs: 0, hex: '1b6c01' },
      { atMs: 5, hex: '024869' },
    ]
    expect((await read('render', ...chunks)).json.lines).toEqual(padLines('', 'Hi'))
    expect((await read('decode', ...chunks)).json.map(({ hex }) => hex)).toEqual(['1b6c0102', '4869'])
  })

  test('with HID reports is read on a display that takes them', async () => {
    const report = { hex: '0341', channel: 'hid' }
    expect((await read('render', report)).json.lines).toEqual(padLines('A'))
    expect((await read('decode', report)).json).toMatchObject([{ channel: 'hid', name: 'Character report' }])
  })
})

test('decode names each command, and each fault with its offset', async () => {
  const { json } = await feed('1b4048691b7a1b6c15011b51', 'decode', '--model', FIRICH)
  expect(json.map(({ offset, hex, name }) => [offset, hex, name])).toEqual([
    [0, '1b40', 'Initialise display'],
    [2, '4869', 'Text'],
    [4, '1b7a', 'Unknown command'],
    [6, '1b6c1501', 'Argument out of range: Move cursor to position'],
    [10, '1b51', 'Incomplete command'],
  ])
  expect((await feed('', 'decode', '--model', FIRICH)).json).toEqual([])
})

describe.runIf(hasPseudoTerminals)('emulate', () => {
  async function emulate(...args) {
    const running = startCli(folder.path, ['emulate', ...args, '--json'])
    onTestFinished(() => void running.child.kill('SIGKILL'))
    await running.waitFor('stdout', /\n/)
    const screen = () => JSON.parse(running.output.stdout.split('\n').at(-2)).lines
    return {
      ...running,
      expectScreen: (...lines) => expect.poll(screen, { timeout: 30_000 }).toEqual(padLines(...lines)),
    }
  }

  test('is a serial port for other programs, and removes its link at the end', async () => {
    const link = folder.pathOf('display')
    const display = await emulate('--model', POSUA, '--pty', link)
    writeFileSync(link, '\x0cab\ncd')
    await display.expectScreen('ab', '  cd')
    await runCli(folder.path, ['show', '--model', POSUA, '--port', link, 'Grüße', 'again'])
    await display.expectScreen('Grüße', 'again')

    display.child.kill('SIGINT')
    expect((await display.finished).code).toBe(130)
    expect(lstatSync(link, { throwIfNoEntry: false })).toBeUndefined()
  })

  test('listens on an existing port', async () => {
    const otherEnd = plugIn()
    const display = await emulate('--model', FIRICH, '--port', otherEnd.path)
    otherEnd.send(Buffer.from(`1b5142${ascii('Total')}0d`, 'hex'))
    await display.expectScreen('', 'Total')
  })

  test('ends when its port goes away', async () => {
    // Another process holds the other end: a child would inherit ours, and keep it open.
    const link = folder.pathOf('cable')
    const otherEnd = await emulate('--model', FIRICH, '--pty', link)
    const display = await emulate('--model', FIRICH, '--port', link)
    otherEnd.child.kill('SIGKILL')
    expect(await display.finished).toMatchObject({ code: 1, stderr: expect.stringContaining('was lost') })
  })

  test('does not replace a file with its link', async () => {
    const file = folder.write('notes.txt', 'mine')
    const { code } = await runCli(folder.path, ['emulate', '--model', POSUA, '--pty', file])
    expect([code, readFileSync(file, 'utf8')]).toEqual([2, 'mine'])
  })

  async function freeLoopbackPort() {
    const server = createServer().listen(0, '127.0.0.1')
    await once(server, 'listening')
    const { port } = server.address()
    await once(server.close(), 'close')
    return port
  }

  test.runIf(findProgram('LCDd')).each([
    { driver: 'serialPOS', type: 'AEDEX', model: FIRICH, commandSet: 'aedex' },
    { driver: 'serialVFD', type: '8', model: 'wincor-ba63', commandSet: 'wincor' },
  ])('is driven live by LCDproc’s $driver driver as $model', async ({ driver, type, model, commandSet }) => {
    const link = folder.pathOf(commandSet)
    const display = await emulate('--model', model, '--command-set', commandSet, '--pty', link)
    const port = await freeLoopbackPort()
    const libraries = ['/usr/lib', '/usr/lib64', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
    const drivers = libraries
      .map((path) => `${path}/lcdproc/`)
      .find((path) => existsSync(`${path}${driver}.so`))
    const server = `DriverPath=${drivers}\nDriver=${driver}\nBind=127.0.0.1\nPort=${port}\nUser=${userInfo().username}\nServerScreen=no\nHeartbeat=off`
    const config = folder.write(
      `${driver}.conf`,
      `[server]\n${server}\n[${driver}]\nDevice=${link}\nSize=20x2\nType=${type}\nSpeed=9600\n`,
    )
    const daemon = spawn(findProgram('LCDd'), ['-f', '-s', '0', '-c', config], { stdio: 'ignore' })
    onTestFinished(() => void daemon.kill('SIGKILL'))

    const client = await vi.waitFor(async () => {
      const socket = connect(port, '127.0.0.1')
      await once(socket, 'connect')
      return socket.on('error', () => undefined).resume()
    }, 20_000)
    onTestFinished(() => void client.destroy())
    client.write(
      'hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\nwidget_add s a string\nwidget_add s b string\n',
    )
    for (const lines of [
      ['Coffee          2.40', 'Total           2.40'],
      ['Paid            5.00', 'Change          2.60'],
    ]) {
      client.write(`widget_set s a 1 1 {${lines[0]}}\nwidget_set s b 1 2 {${lines[1]}}\n`)
      await display.expectScreen(...lines)
    }
  })
})
