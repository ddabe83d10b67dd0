import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { chromium } from '@playwright/test'
import { SANDBOX_FLAGS } from '../../build/scripts/setup.js'
import { expect, test } from '../e2e/support/fixtures'
import { studio } from '../e2e/support/studio'
import { PROJECT } from '../support/cli'
import { POSUA, ascii, padLines, profile } from '../support/profiles'
import { scratchFolder } from '../support/scratch'
import { USER_ENV, run } from './support'

let output
let executable

// Built outside the checkout, so that nothing can be found in its node_modules.
test.beforeAll(async () => {
  output = scratchFolder()
  const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const version = runtime && readFileSync(join(runtime, 'version'), 'utf8').trim()
  const override = runtime ? [`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`] : []
  await run(
    PROJECT,
    'npx',
    'electron-builder',
    '--linux=dir',
    `-c.directories.output=${output.path}`,
    ...override,
  )
  const folder = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`
  executable = output.pathOf(`${folder}/pole-display-studio`)
})
test.afterAll(() => output.remove())

/** The fuses shut out Node's inspector, which Playwright's launcher needs. Chromium's own is left. */
function launch(scratch, args) {
  const child = spawn(executable, [...SANDBOX_FLAGS, '--remote-debugging-port=0', '--lang=en-US', ...args], {
    cwd: scratch.path,
    // Were the fuse not set, this would start Node and no window.
    env: {
      ...USER_ENV,
      POLEDISPLAY_HOME: scratch.pathOf('home'),
      LANGUAGE: 'en_US',
      ELECTRON_RUN_AS_NODE: '1',
    },
  })
  const exited = once(child, 'exit')
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  async function stop() {
    child.kill()
    return (await exited)[0]
  }
  async function connect() {
    await expect.poll(() => log).toMatch(/DevTools listening on ws:\/\/127\.0\.0\.1\S+\n/)
    const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts()
    return studio({ page: context.pages()[0] ?? (await context.waitForEvent('page')) })
  }
  return { connect, stop }
}

test('has its fuses set, and carries the udev rule', async () => {
  const wire = await getCurrentFuseWire(executable)
  const fuse = (name) => String.fromCharCode(wire[FuseV1Options[name]])
  for (const name of ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'])
    expect(fuse(name), name).toBe('0')
  for (const name of ['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar'])
    expect(fuse(name), name).toBe('1')
  const lacking = Object.keys(FuseV1Options).filter((name) => isNaN(name) && !(FuseV1Options[name] in wire))
  if (lacking.length > 0) console.log(`This Electron lacks the fuses: ${lacking.join(', ')}`)

  expect(existsSync(join(dirname(executable), 'resources/70-pole-display-studio.rules'))).toBe(true)
})

test('lists HID devices, writes a welcome message, and asks nothing of the network', async ({
  scratch,
  plugIn,
}) => {
  const display = plugIn()
  scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', 'Open 8-20'] }))
  const netLog = scratch.pathOf('net-log.json')
  const packaged = launch(scratch, [`--log-net-log=${netLog}`, 'shop.poledisplay'])
  try {
    const app = await packaged.connect()
    await expect(app.page).toHaveTitle(/^shop\.poledisplay/)
    expect(app.page.url()).toContain(`${dirname(executable)}/resources/app.asar/`)

    // "Available" is said only once node-hid has loaded and listed.
    const report = await app.page.evaluate(() => window.poleDisplayBridge.call('session.diagnostics'))
    expect(JSON.parse(report.value).hid).toBe('available')

    await app.chooseDisplay({ port: display.path })
    await app.write()
    await expect.poll(display.hex).toContain(`02054c32${ascii('Open 8-20'.padEnd(20))}03`)
    expect(display.afterPowerCycle().lines).toEqual(padLines('Bakery', 'Open 8-20'))
  } finally {
    expect.soft(await packaged.stop()).toBe(0)
  }

  const { events } = JSON.parse(readFileSync(netLog, 'utf8'))
  expect(events.flatMap(({ params }) => params?.url ?? params?.host ?? [])).toEqual([])
})
