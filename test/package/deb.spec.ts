import { chmodSync, copyFileSync, existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect } from '../e2e/support/fixtures'
import { PROJECT, runCli } from '../support/cli'
import { POSUA, padLines, profile } from '../support/profiles'
import { launch, mayInstallDeb, test } from './desktop-app'
import { run } from './support'

const NAME = 'pole-display-studio'
const isRoot = process.getuid() === 0
const AS_ROOT = isRoot ? [] : ['sudo']
const AS_USER = isRoot ? ['setpriv', '--reuid=nobody', '--regid=nogroup', '--clear-groups'] : []

const linesOf = async (...command) => (await run(PROJECT, ...command)).split('\n').filter(Boolean)
const apt = (...args) => run(PROJECT, ...AS_ROOT, 'apt-get', '-y', '-o', 'DPkg::Lock::Timeout=600', ...args)

/** Lets the ordinary user at the test's folder, its display and the screen. */
function shareWithUser(scratch, display) {
  chmodSync(scratch.path, 0o777)
  chmodSync(display.path, 0o666)
  const env = { HOME: scratch.path }
  if (!process.env.XAUTHORITY) return env
  const XAUTHORITY = scratch.pathOf('Xauthority')
  copyFileSync(process.env.XAUTHORITY, XAUTHORITY)
  chmodSync(XAUTHORITY, 0o644)
  return { ...env, XAUTHORITY }
}

/** The kernel's account of the process that draws the page. */
async function rendererStatus(mainPid) {
  const renderers = await linesOf('pgrep', '--full', '--', '--type=renderer')
  const statusOf = (pid) => (existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/status`, 'utf8') : '')
  const isOurs = (pid) =>
    pid === mainPid || (pid > 1 && isOurs(Number(/PPid:\s+(\d+)/.exec(statusOf(pid))?.[1])))
  return statusOf(renderers.map(Number).find(isOurs))
}

test.describe('the deb', () => {
  test.skip(!mayInstallDeb, 'INSTALL_DEB=1 lets this install the deb on this machine, and remove it again')
  test.beforeAll(({ built }) => apt('install', '--reinstall', '--no-install-recommends', built.deb))
  test.afterAll(async () => {
    await apt('purge', NAME)
    expect(
      [`/opt/${NAME}`, `/usr/bin/${NAME}`, '/usr/bin/poledisplay', '/usr/lib/poledisplay'].filter(existsSync),
    ).toEqual([])
  })

  test('depends on every library that its programs load', async () => {
    const files = await linesOf('dpkg', '--listfiles', NAME)
    const binaries = files.filter((path) =>
      /^\/opt\/.*\/(pole-display-studio|chrome[-_][a-z_]+)$|[./]node$|\.so(\.\d+)?$/.test(path),
    )
    expect(binaries).toContain(`/opt/${NAME}/${NAME}`)
    const loaded = await linesOf('ldd', ...binaries)
    expect(loaded.filter((line) => line.includes('not found'))).toEqual([])

    const libraries = loaded.flatMap((line) => /=> (\/(?!opt\/)\S+)/.exec(line)?.[1] ?? [])
    const patterns = new Set(libraries.map((path) => `*-linux-gnu/${basename(path)}`))
    const owners = (await linesOf('dpkg', '--search', ...patterns)).map((line) => line.split(':')[0])
    const pulledIn = await linesOf('apt-cache', 'depends', '--recurse', '--installed', '--important', NAME)
    expect(owners).toContain('libusb-1.0-0')
    expect(owners.filter((owner) => !pulledIn.includes(owner))).toEqual([])
  })

  test('has a menu entry under the product’s name, and the udev rule', () => {
    const entry = readFileSync(`/usr/share/applications/${NAME}.desktop`, 'utf8')
    expect(entry).toContain('\nName=Pole Display Studio\n')
    expect(entry).toContain(`\nExec=/opt/${NAME}/${NAME} %U\n`)
    expect(existsSync(`/usr/lib/udev/rules.d/70-${NAME}.rules`)).toBe(true)
  })

  test('puts poledisplay on the path, where it needs neither a screen nor Node', async ({
    scratch,
    plugIn,
  }) => {
    const display = plugIn()
    const env = { ...shareWithUser(scratch, display), PATH: '/usr/bin', DISPLAY: '' }
    const poledisplay = (...args) =>
      runCli(scratch.pathOf('home'), args, { command: [...AS_USER, 'poledisplay'], env })
    const file = scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', 'Open 8-20'] }))
    const applied = await poledisplay('apply', file, '--port', display.path)
    expect(applied.code, applied.stderr).toBe(0)
    expect(display.afterPowerCycle().lines).toEqual(padLines('Bakery', 'Open 8-20'))
    const listed = await poledisplay('ports')
    expect(listed.code).toBe(0)
    expect(listed.stderr).not.toContain('HID is not available')
  })

  for (const [sandbox, mode, flags] of [
    ['as it was installed', undefined, []],
    // What the installation chooses on a system without user namespaces.
    ['by the SUID helper', '4755', ['--disable-namespace-sandbox']],
  ]) {
    test(`starts for an ordinary user, sandboxed ${sandbox}, and writes`, async ({ scratch, plugIn }) => {
      if (mode) await run(PROJECT, ...AS_ROOT, 'chmod', mode, `/opt/${NAME}/chrome-sandbox`)
      const display = plugIn()
      const installed = launch([...AS_USER, NAME, ...flags], scratch, shareWithUser(scratch, display))
      try {
        const app = await installed.connect()
        await app.typeLines('Bakery', 'Open 8-20')
        const status = await rendererStatus(installed.pid)
        expect(status).toMatch(/^Uid:\s+[1-9]/m)
        expect(status).toMatch(/^Seccomp:\s+2$/m)
        // A second id is the one in its own namespace.
        expect(status).toMatch(/^NSpid:(\s+\d+){2,}$/m)
        await app.chooseDisplay({ port: display.path })
        await app.write()
        expect(display.afterPowerCycle().lines).toEqual(padLines('       Bakery', '     Open 8-20'))
      } finally {
        expect.soft(await installed.stop()).toBe(0)
      }
    })
  }
})
