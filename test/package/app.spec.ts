import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { SANDBOX_FLAGS } from '../../build/scripts/setup.js'
import { expect } from '../e2e/support/fixtures'
import { POSUA, ascii, padLines, profile } from '../support/profiles'
import { launch, test } from './desktop-app'

test('holds the built program and this system’s binaries, and no others', ({ built }) => {
  const files = listPackage(join(built.folder, 'resources/app.asar'))
  expect(files.filter((path) => path.lastIndexOf('/') === 0).sort()).toEqual([
    '/LICENSE',
    '/dist',
    '/node_modules',
    '/package.json',
  ])
  const binaries = files.filter((path) => /\.(node|dll|exe)$/.test(path))
  const system = `linux-${process.arch}/`
  expect(binaries.filter((path) => !path.includes(system) || path.includes('musl'))).toEqual([])
  // serialport, node-pty, and node-hid's two drivers.
  expect(binaries).toHaveLength(4)
})

test('has its fuses set, and carries the udev rule', async ({ built: { executable } }) => {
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
  built: { executable },
  scratch,
  plugIn,
}) => {
  const display = plugIn()
  scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', 'Open 8-20'] }))
  const netLog = scratch.pathOf('net-log.json')
  const packaged = launch(
    [executable, ...SANDBOX_FLAGS, `--log-net-log=${netLog}`, 'shop.poledisplay'],
    scratch,
  )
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
