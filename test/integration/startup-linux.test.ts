import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, describe, test } from 'vitest'
import { plugIn } from '../support/plug-in'
import { POS90, padLines, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { startupFolder } from '../support/startup'

const scratch = scratchFolder()
afterAll(scratch.remove)
const has = (program) => hasPseudoTerminals && !spawnSync(program, ['--version']).error
const HOSTILE = ` 100% & "é" 'x' $(touch hacked) \`touch hacked\` @BAUD@ \\`
const BAKERY = profile(POS90, { welcome: ['Bakery', 'Open 8-20'] })
const UNIT = 'pole-display-greeting.service'
let made = 0

function run(program, args, env = {}) {
  return new Promise((done) =>
    execFile(program, args, { cwd: scratch.path, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  )
}

async function folderFor(port, given = BAKERY, options = {}) {
  const path = scratch.pathOf(`${++made}${HOSTILE}`)
  await (await startupFolder(scratch.pathOf('home'), given, port, options)).saveAs(path)
  return {
    path,
    run: (name, args = [], env = {}) => run('sh', [join(path, name), ...args], env),
    log: () => readFileSync(join(path, 'greeting.log'), 'utf8'),
  }
}

/** A name for the display's port that no other test run has, since lock files share one folder. */
function linkTo(display) {
  const port = scratch.pathOf(`${basename(scratch.path)}-${++made}`)
  symlinkSync(display.path, port)
  return port
}

describe.runIf(hasPseudoTerminals).concurrent('greeting.sh', () => {
  test('shows any text on a port of any name, at its settings', async ({ expect, onTestFinished }) => {
    const line = { baud: 9600, parity: 'odd' }
    const display = plugIn({ model: 'wincor-ba63', line }, onTestFinished)
    const port = scratch.pathOf(`port${HOSTILE}`)
    symlinkSync(display.path, port)
    const screen = ['$(touch hacked) %s', `'"; Привет \\n`]
    const folder = await folderFor(port, profile('wincor-ba63', { screen }))
    expect((await folder.run('greeting.sh')).code).toBe(0)
    expect(display.lines()).toEqual(padLines(...screen))
    expect(folder.log()).toMatch(/^\d{4}-\d\d-\d\d [\d:]{8} .*: Sent\.\n$/)
    expect(existsSync(scratch.pathOf('hacked'))).toBe(false)
  })

  test('keeps a pause, and lets the terminal change no byte', async ({ expect, onTestFinished }) => {
    const display = plugIn({ model: 'logic-controls-ld9000' }, onTestFinished)
    // Packed, these dots are 0A 0D 00 00 00.
    const glyphs = [{ code: 0x7e, char: '☂', rows: ['.#.#.', '...#.', '##...', ...Array(4).fill('.....')] }]
    const given = profile('logic-controls-ld9000', { screen: ['☂'], glyphs })
    const folder = await folderFor(display.path, given, { line: { baud: 2400, parity: 'none' } })
    // It records the pauses, since a loaded machine cannot time them.
    const bin = scratchFolder()
    onTestFinished(bin.remove)
    chmodSync(bin.write('sleep', `#!/bin/sh\necho "$1" >>"${bin.pathOf('pauses')}"\n`), 0o755)
    expect((await folder.run('greeting.sh', [], { PATH: `${bin.path}:${process.env.PATH}` })).code).toBe(0)
    expect(display.hex()).toContain('037e0a0d000000')
    expect(display.baud()).toBe(2400)
    const [afterReset, atEnd] = readFileSync(bin.pathOf('pauses'), 'utf8').split('\n').map(Number)
    expect(afterReset).toBeGreaterThan(0.1)
    expect(atEnd).toBeGreaterThan((40 * 10) / 2400)
  })

  test('waits for a port that appears late', async ({ expect, onTestFinished }) => {
    const display = plugIn({ model: POS90 }, onTestFinished)
    const port = scratch.pathOf('late')
    const folder = await folderFor(port)
    // The port appears during the script's first wait.
    const bin = scratchFolder()
    onTestFinished(bin.remove)
    chmodSync(bin.write('sleep', `#!/bin/sh\nln -sf ${display.path} "${port}"\n`), 0o755)
    expect((await folder.run('greeting.sh', [], { PATH: `${bin.path}:${process.env.PATH}` })).code).toBe(0)
    expect(display.lines()).toEqual(padLines('Bakery', 'Open 8-20'))
  })

  test('gives up on a port that never appears, and makes no file there', async ({ expect }) => {
    const folder = await folderFor(scratch.pathOf('never'))
    expect((await folder.run('greeting.sh', ['1'])).code).toBe(1)
    expect(folder.log()).toContain('Not sent. The port was not found.')
    expect(existsSync(scratch.pathOf('never'))).toBe(false)
  })

  test('does not write into a file that is no port', async ({ expect }) => {
    const port = scratch.write('sales.db', 'sales')
    expect(await (await folderFor(port)).run('greeting.sh')).toMatchObject({
      code: 1,
      output: expect.stringContaining('not a serial port'),
    })
    expect(readFileSync(port, 'utf8')).toBe('sales')
  })

  /** Each takes the port as some POS program does, and gives the function that releases it. */
  const HOLDERS = {
    'an open descriptor': (port) => hold(`exec 3<>${port}`),
    flock: (port) => hold(`exec 3<>${port}; flock 3`),
    'a lock file': (port) => {
      const file = `/run/lock/LCK..${basename(port)}`
      writeFileSync(file, `${String(process.pid).padStart(10)}\n`, { flag: 'wx' })
      return () => rmSync(file)
    },
  }

  async function hold(script) {
    const holder = spawn('sh', ['-c', `${script}; echo held; read -r _`])
    await once(holder.stdout, 'data')
    return () => (holder.stdin.end(), once(holder, 'close'))
  }

  test.for(Object.keys(HOLDERS))(
    'leaves alone a port held with %s',
    async (way, { expect, onTestFinished }) => {
      const display = plugIn({ model: POS90 }, onTestFinished)
      const settings = () => execFileSync('stty', ['-F', display.path, '-g'], { encoding: 'utf8' })
      const before = settings()
      const port = linkTo(display)
      const folder = await folderFor(port)
      const release = await HOLDERS[way](port)
      // Without `ls` the script sees no descriptor, as if the POS program were another user's.
      const bin = scratchFolder()
      onTestFinished(bin.remove)
      if (way === 'flock') chmodSync(bin.write('ls', '#!/bin/sh\n'), 0o755)
      const { code } = await folder.run('greeting.sh', [], { PATH: `${bin.path}:${process.env.PATH}` })
      await release()
      expect([code, settings(), display.hex()]).toEqual([1, before, ''])
      expect(folder.log()).toContain('Not sent. The port is busy')

      expect((await folder.run('greeting.sh')).code).toBe(0)
      expect(display.lines()).toEqual(padLines('Bakery', 'Open 8-20'))
    },
  )

  test('passes over the lock file of a program that has ended', async ({ expect, onTestFinished }) => {
    const display = plugIn({ model: POS90 }, onTestFinished)
    const port = linkTo(display)
    const file = `/run/lock/LCK..${basename(port)}`
    writeFileSync(file, `${spawnSync('true').pid}\n`, { flag: 'wx' })
    onTestFinished(() => rmSync(file))
    expect((await (await folderFor(port)).run('greeting.sh')).code).toBe(0)
  })
})

describe.concurrent('the Linux folder', () => {
  const PORT = `/dev/serial/by-id/usb-Prolific${HOSTILE}-if00`

  test.runIf(has('shellcheck'))('passes shellcheck', async ({ expect }) => {
    const { path } = await folderFor(PORT)
    const scripts = ['greeting.sh', 'install.sh', 'remove.sh'].map((name) => join(path, name))
    expect(await run('shellcheck', scripts)).toEqual({ code: 0, output: '' })
  })

  test.runIf(has('systemd-analyze'))('has a unit that systemd accepts', async ({ expect }) => {
    const { files } = await startupFolder(scratch.pathOf('home'), BAKERY, PORT)
    const unit = scratch.write(UNIT, files[UNIT])
    expect(await run('systemd-analyze', ['verify', unit])).toEqual({ code: 0, output: '' })
  })

  test.runIf(has('systemd-analyze'))(
    'is installed, replaced and removed',
    async ({ expect, onTestFinished }) => {
      const root = scratch.pathOf('root')
      const installed = join(root, 'usr/local/lib/pole-display-greeting')
      const units = () =>
        readdirSync(join(root, 'etc/systemd/system'), { recursive: true })
          .filter((name) => name.endsWith(UNIT))
          .sort()
      const first = await folderFor(PORT, profile('logic-controls-ld9000', { screen: ['Old'] }))
      chmodSync(join(first.path, 'greeting.sh'), 0o777)
      expect(await first.run('install.sh', [], { DESTDIR: root })).toMatchObject({ code: 0 })
      const device = execFileSync('systemd-escape', ['--path', '--suffix=device', PORT], {
        encoding: 'utf8',
      }).trim()
      expect(units()).toEqual([`${device}.wants/${UNIT}`, `multi-user.target.wants/${UNIT}`, UNIT])
      for (const name of ['.', ...readdirSync(installed)])
        expect(statSync(join(installed, name)).mode & 0o022).toBe(0)

      const display = plugIn({ model: POS90 }, onTestFinished)
      const second = await folderFor(display.path)
      expect(await second.run('install.sh', [], { DESTDIR: root })).toMatchObject({ code: 0 })
      rmSync(second.path, { recursive: true })
      expect(units()).not.toContain(`${device}.wants/${UNIT}`)
      expect(readdirSync(installed)).not.toContain('part-2.bin')
      expect((await run(join(installed, 'greeting.sh'), [])).code).toBe(0)
      expect(display.lines()).toEqual(padLines('Bakery', 'Open 8-20'))

      expect((await run('sh', [join(installed, 'remove.sh')], { DESTDIR: root })).code).toBe(0)
      expect([units(), existsSync(installed)]).toEqual([[], false])
    },
  )
})
