import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parseRecipe } from '../../shared/devices/recipe'
import { english } from '../../shared/support/messages/english'
import { msg } from '../../shared/support/messages/message'
import { applyProfile } from '../../src-main/devices/apply-profile'
import { PortWatcher } from '../../src-main/devices/port-watcher'
import { checkSheet } from '../../src-main/rollout/check-sheet'
import { readSheet } from '../../src-main/rollout/read-sheet'
import { writeRows } from '../../src-main/rollout/write-rows'
import { VIRTUAL_RECIPE } from '../../src-main/transports/virtual/virtual-recipe'
import { CLI, runCli } from '../support/cli'
import { useFakeClock } from '../support/fake-clock'
import { POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { at, testServices } from '../support/services'
import { TO_CDC, TO_HID, inOrder, receipt, switchToCdc, switchToHid } from '../support/switch-story'
import { MADE_UP_RECIPE as RECIPE, inCdc, inHid, usbBus } from '../support/usb-bus'
import { bulkOut, usbCapture } from '../support/usb-capture'

useFakeClock()

const WITHOUT_IDS = { ...RECIPE, toCdc: { steps: RECIPE.toCdc.steps } }
const hexOf = (text) => Buffer.from(text).toString('hex')

/** The user may lack the right to open serial ports, which test:usb covers. */
function desk(displays, onRestart) {
  const bus = usbBus(displays, onRestart)
  const services = testServices(bus.drivers)
  services.usb.cautionFor = async () => undefined
  const switchTo = (to, port, recipe) =>
    services.usb.switchMode({ connection: at(port), model: POSUA, to, recipe, timeoutMs: 200 })
  return { bus, services, switchTo }
}

describe('a display that is switched to CDC', () => {
  function leaving(arrivals, serialNumber = 's1') {
    const { bus, switchTo } = desk([inHid('raw1', serialNumber), inCdc('COM3')], () => arrivals)
    return { bus, switchBy: (recipe) => switchTo('cdc', 'hid:raw1', recipe) }
  }

  test('gets the recipe’s bytes, and is found among those that were there and others that came', async () => {
    const { bus, switchBy } = leaving([
      { port: 'COM4', vendorId: 1, productId: 1 },
      inCdc('COM5', 'S2'),
      inCdc('COM6', 'S1'),
    ])
    expect(await switchBy(parseRecipe(JSON.stringify(RECIPE)))).toEqual({
      status: 'returned',
      port: 'COM6',
      mode: 'cdc',
    })
    expect(bus.sent).toEqual({ raw1: ['7e01'] })
  })

  test('is read where the recipe says, even a report that the manual lacks', async () => {
    const { bus, switchBy } = leaving([inCdc('COM6', 'S1')])
    await switchBy({ ...RECIPE, toCdc: { steps: [{ read: 9, length: 3, waitMs: 5 }, { report: '7e 01' }] } })
    expect(bus.sent.raw1).toEqual(['read 9', '7e01'])
  })

  test('is known by its serial number under a name that says nothing', async () => {
    expect(await leaving([inCdc('COM6', 'S1')]).switchBy(WITHOUT_IDS)).toMatchObject({ port: 'COM6' })
  })

  test('is known by its ids where Windows makes up a serial number', async () => {
    expect(await leaving([inCdc('COM6', '5&2A3B&0&1')], '').switchBy(RECIPE)).toMatchObject({ port: 'COM6' })
  })

  test('is not taken to be one with another serial number', async () => {
    await expect(leaving([inCdc('COM5', 'S2')]).switchBy(RECIPE)).rejects.toThrow(
      /did not come back in CDC mode.*driver/,
    )
  })

  test('is not guessed at when two come that cannot be told apart', async () => {
    await expect(leaving([inCdc('COM5'), inCdc('COM6')]).switchBy(RECIPE)).rejects.toThrow(
      /Several displays appeared at once: COM5, COM6/,
    )
  })

  test('is never sent the virtual display’s recipe, and without one is sent nothing', async () => {
    const { bus, switchBy } = leaving([])
    await expect(switchBy(VIRTUAL_RECIPE)).rejects.toThrow(/for the virtual display/)
    await expect(switchBy(undefined)).rejects.toThrow(/MPOS-Master/)
    expect(bus.sent).toEqual({})
  })
})

describe('a profile that switches to CDC', () => {
  const job = { kind: 'store', profile: profile(POSUA, { welcome: ['Hi'], settings: { usbMode: 'cdc' } }) }
  const apply = ({ services }) =>
    applyProfile(services, at('hid:raw1'), job, { recipe: RECIPE, timeoutMs: 200 })

  test.each([
    ['HID', 'S1', undefined],
    ['CDC', undefined, 'S1'],
  ])('reaches a display that has a serial number only in %s mode', async (_, before, after) => {
    const rig = desk([inHid('raw1', before), inCdc('COM3')], () => [inCdc('COM5', after)])
    expect(await apply(rig)).toMatchObject({ status: 'sent', port: 'COM5' })
    expect(rig.bus.sent.COM5.join()).toContain(hexOf('Hi'))
  })

  test.each([
    ['another display has gone meanwhile', [inCdc('COM5')]],
    ['the display is back in HID mode', [inCdc('COM3'), inCdc('COM5'), inHid('raw2', 'S1')]],
  ])('goes to no port without the serial number where %s', async (_, afterwards) => {
    const rig = desk([inHid('raw1', 'S1'), inCdc('COM3')], () => {
      queueMicrotask(() => (rig.bus.displays = afterwards))
      return []
    })
    expect((await apply(rig)).reasons.map(english)).toEqual([
      expect.stringMatching(/appeared on COM5.*nothing was written/),
    ])
    expect(rig.bus.sent).toEqual({ raw1: ['7e01'] })
  })

  test('goes to no port without the serial number where the recorded display kept its own', async () => {
    const { bus, services } = desk([inHid('raw1', 'S1')], () => [inCdc('COM5')])
    const recipe = { ...RECIPE, toCdc: { ...RECIPE.toCdc, keepsSerialNumber: true } }
    const { reasons } = await applyProfile(services, at('hid:raw1'), job, { recipe, timeoutMs: 200 })
    expect(reasons.map(english)).toEqual([expect.stringMatching(/appeared on COM5.*nothing was written/)])
    expect(bus.sent).toEqual({ raw1: ['7e01'] })
  })

  test('is refused to a user who could not open the port, though the switch alone is not', async () => {
    const rig = desk([inHid('raw1')], () => [inCdc('COM5')])
    rig.services.usb.cautionFor = async () => msg('usb.noWayBack', { group: 'dialout' })
    expect((await apply(rig)).reasons.map(english)).toEqual([expect.stringMatching(/dialout/)])
    expect(rig.bus.sent).toEqual({})
    expect(await rig.switchTo('cdc', 'hid:raw1', RECIPE)).toMatchObject({ port: 'COM5' })
  })
})

test.runIf(hasPseudoTerminals)('a display may be named by a link, which goes when it leaves', async () => {
  const { folder } = testServices()
  const [raw, tty] = ['hidraw', 'ttyACM'].map((name) => folder.write(name, ''))
  for (const target of [raw, tty]) symlinkSync(target, `${target}-by-id`)
  const { switchTo } = desk([inHid(raw, 'S1')], ({ path }) => [path ? inCdc(tty, 'S1') : inHid(raw, 'S1')])
  expect(await switchTo('cdc', `hid:${raw}-by-id`, RECIPE)).toMatchObject({ port: tty })
  expect(await switchTo('hid', `${tty}-by-id`, RECIPE)).toMatchObject({
    status: 'verified',
    port: `hid:${raw}`,
  })
})

test('a display that is plugged in again is followed by its serial number, unless it has a twin', async () => {
  const { bus, services } = desk([])
  const watcher = new PortWatcher(services.transports)
  const moves = []
  watcher.moved.subscribe((move) => moves.push(move))
  const twins = [inCdc('COM7', 'T'), inCdc('COM8', 'T')]
  for (const displays of [
    [inCdc('COM1', 'S1'), ...twins],
    [twins[1]],
    [inCdc('COM2', 'S2'), inCdc('COM3', 'S1'), twins[1]],
  ]) {
    bus.displays = displays
    await watcher.refresh()
  }
  expect(moves).toEqual([{ from: 'COM1', to: 'COM3' }])
})

describe('a remembered recipe', () => {
  test('is used unasked, at its own baud rate, and keeps the direction that a later one lacks', async () => {
    const { bus, services, switchTo } = desk([inCdc('COM5')], () => [inHid('raw1')])
    await services.recipes.remember({ ...RECIPE, toHid: undefined })
    const toHid = { steps: [{ serial: '7e 02', line: { baud: 19200, parity: 'none' } }] }
    await services.recipes.remember({ ...RECIPE, toCdc: undefined, toHid })
    expect(await switchTo('hid', 'COM5')).toMatchObject({ status: 'verified', port: 'hid:raw1' })
    expect(bus.sent.COM5).toEqual(['19200 baud', '7e02'])
  })

  test('goes to no port that is not seen to be its model', async () => {
    const { bus, services, switchTo } = desk([
      { port: 'COM5', name: 'Receipt printer', vendorId: 1, productId: 2 },
    ])
    await services.recipes.remember(RECIPE)
    await expect(switchTo('hid', 'COM5')).rejects.toThrow(/COM5 is not recognised as a POSUA/)
    const learnt = { ...RECIPE, toHid: { ...RECIPE.toHid, from: RECIPE.toCdc.expect } }
    await expect(switchTo('hid', 'COM5', learnt)).rejects.toThrow(/is not recognised/)
    expect(bus.sent).toEqual({})
  })

  test('goes to no HID display of another make', async () => {
    const { bus, services, switchTo } = desk([
      { path: 'raw1', vendorId: 0x0aa7, productId: 0x0200, interface: 1 },
    ])
    await services.recipes.remember(RECIPE)
    await expect(switchTo('cdc', 'hid:raw1')).rejects.toThrow(/is not recognised as a POSUA/)
    expect(bus.sent).toEqual({})
  })

  async function rollOut({ services }, settings, csv) {
    const template = profile(POSUA, { welcome: ['{name}'], settings })
    const sheet = await readSheet(Buffer.from(csv), template, { locale: 'en' })
    const { rows } = await checkSheet(template, sheet, { usbAt: await services.usb.surveyFor(template) })
    return writeRows(services, template, rows)
  }

  test('switches every display of a rollout, and each gets its own row without a serial number', async () => {
    const rig = desk([inHid('raw1'), inHid('raw2')], ({ path }) => [inCdc(path.replace('raw', 'COM'))])
    await rig.services.recipes.remember(RECIPE)
    const rows = await rollOut(rig, { usbMode: 'cdc' }, 'port,name\nhid:raw1,Brno\nhid:raw2,Tver')
    expect(rows).toMatchObject(
      ['COM1', 'COM2'].map((port) => ({ problems: [], notes: [], outcome: { status: 'sent', port } })),
    )
    expect(rig.bus.sent.COM1.join()).toContain(hexOf('Brno'))
    expect(rig.bus.sent.COM2.join()).toContain(hexOf('Tver'))
  })

  test('is what a rollout needs: without one the mode stays a manual step', async () => {
    const rig = desk([inCdc('COM1', 'S1', 'POSua CDC')])
    const [row] = await rollOut(rig, { usbMode: 'hid' }, 'port,name\nCOM1,Brno')
    expect(row.outcome).toMatchObject({ status: 'sent', port: 'COM1' })
    expect(row.notes.map(english)).toEqual([expect.stringMatching(/not in HID mode yet/)])
  })
})

describe('learn-switch', () => {
  function learning(...stories) {
    const { folder, recipes } = testServices()
    const captures = stories.map((story, index) => folder.write(`${index}.pcap`, usbCapture(inOrder(story))))
    const output = folder.pathOf('recipe.json')
    const run = (...args) =>
      runCli(folder.path, ['learn-switch', ...captures, '--model', POSUA, '--output', output, ...args])
    return { run, output, recipes, captures, folder }
  }

  test('saves and remembers both ways from two captures, until told to forget', async () => {
    const { run, output, recipes, folder } = learning([receipt(2), switchToCdc(3, 5)], [switchToHid(5, 6)])
    const { code, json, stderr } = await run('--json')
    expect(code).toBe(0)
    expect(json).toMatchObject({ model: POSUA, toCdc: TO_CDC, toHid: TO_HID })
    expect(stderr).toMatch(/MPOS-Master writes its whole project/)
    expect(parseRecipe(readFileSync(output, 'utf8'))).toEqual(json)
    expect(await recipes.of(POSUA)).toEqual(json)

    await runCli(folder.path, ['usb-mode', '--forget'])
    expect(await recipes.of(POSUA)).toBeUndefined()
  })

  test('asks which device, and a dry run then shows its bytes and saves nothing', async () => {
    const { run, output, recipes } = learning([receipt(2), switchToHid(5, 6, [])])
    expect(await run()).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/--device 1\.2\n.*--device 1\.5/),
    })
    const { stdout } = await run('--device', '1.5', '--dry-run')
    expect(stdout).toBe(
      'To HID, returning with the USB ids 0000:0132:\n  Send 1B 7E, then wait 80 ms\n  Send 48 0D\n',
    )
    expect([existsSync(output), await recipes.of(POSUA)]).toEqual([false, undefined])
  })

  const hasScript = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0
  test.runIf(hasScript).each([
    ['y\n', 0, true],
    ['abort\n', 130, false],
    ['\n', 130, false],
  ])('asks in a terminal, and takes %j', async (input, code, isSaved) => {
    const { output, captures, folder } = learning([switchToHid(5, 6)])
    const words = [process.execPath, CLI, 'learn-switch', ...captures, '--model', POSUA, '--output', output]
    const command = ['script', '-qec', words.map((word) => `'${word}'`).join(' '), '/dev/null']
    expect(await runCli(folder.path, [], { command, input })).toMatchObject({
      code,
      stdout: expect.stringMatching(/Send 48 0D[^]*Save this recipe/),
    })
    expect(existsSync(output)).toBe(isSaved)
  })

  test('refuses captures that disagree, and to write over one', async () => {
    const { run, output, captures } = learning([switchToHid(5, 6)], [bulkOut(5, '00'), switchToHid(5, 6)])
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringMatching(/different bytes/) })
    expect(await run('--output', captures[0])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/would be overwritten/),
    })
    expect(existsSync(output)).toBe(false)
  })
})
