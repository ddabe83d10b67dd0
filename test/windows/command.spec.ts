import { readFileSync } from 'node:fs'
import { FIRICH, POSUA, ascii, padLines, profile } from '../support/profiles'
import { expect, test } from './fixtures'
import { windowsPath } from './wine'

test('ports lists COM ports in order, with their names, even where HID does not work', async ({
  windows,
  plugIn,
  poledisplay,
}) => {
  await windows.setPorts({
    COM12: { path: plugIn().path, name: 'POSua LPOS-II-VFD USB CDC (COM12)' },
    COM3: { path: plugIn().path },
  })
  const { json, stderr } = await poledisplay('ports', '--json').finished
  // This comes from inside node-hid's binary, which therefore loaded. A later Wine may have HID.
  expect(stderr).toMatch(/^$|hid_init failed.*Serial ports still work/)
  expect(json.map(({ port, name, model }) => [port, name, model]).slice(1)).toEqual([
    ['COM3', 'Test maker', undefined],
    ['COM12', 'POSua LPOS-II-VFD USB CDC (COM12)', POSUA],
  ])
})

test('apply follows a change of baud rate, and history finds the write in any spelling', async ({
  plugInto,
  poledisplay,
  scratch,
}) => {
  const [display] = await plugInto('COM12')
  const file = scratch.write(
    'Пекарня 1.poledisplay',
    profile(POSUA, { welcome: ['{store}', 'Open 8-20'], settings: { baud: 19200, charset: 'russia' } }),
  )
  const applied = await poledisplay(
    'apply',
    windowsPath(file),
    '--port',
    'COM12:',
    '--set',
    'store=Хлеб да соль',
  ).finished
  expect(applied.code, applied.stderr).toBe(0)
  await expect.poll(display.hex).toContain(`02054c32${ascii('Open 8-20'.padEnd(20))}03`)
  expect(display.afterPowerCycle().lines).toEqual(padLines('Хлеб да соль', 'Open 8-20'))
  expect(display.eeprom().line.baud).toBe(19200)
  expect(display.baud()).toBe(19200)

  const history = await poledisplay('history', '--port', 'com12', '--json').finished
  expect(history.json).toMatchObject([{ status: 'sent', possibleLines: [{ baud: 19200 }] }])
})

test('show opens a port in any spelling and at mark parity, and tells of one that is not there', async ({
  plugInto,
  poledisplay,
}) => {
  const [display] = await plugInto('COM12')
  const show = (port, ...args) => poledisplay('show', '--model', POSUA, '--port', port, ...args).finished
  for (const [port, parity] of [
    [String.raw`\\.\COM12`, 'none'],
    ['com 12', 'mark'],
  ]) {
    const { code, stderr } = await show(port, '--parity', parity, parity)
    expect(code, stderr).toBe(0)
    await expect.poll(display.lines).toEqual(padLines(parity))
  }
  expect(await show('COM1', 'Hi')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('COM1 was not found'),
  })
})

test('batch writes each row to its port, and saves a report', async ({ plugInto, poledisplay, scratch }) => {
  const [first, second] = await plugInto('COM3', 'COM4')
  const file = scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', '{store}'] }))
  const sheet = scratch.write('tills.csv', 'port;store\r\nCOM3;Brno\r\ncom4:;Praha\r\n')
  const report = scratch.pathOf('отчёт 1.csv')
  const { code, stderr } = await poledisplay(
    'batch',
    windowsPath(file),
    windowsPath(sheet),
    '--report',
    windowsPath(report),
  ).finished
  expect(code, stderr).toBe(0)
  expect(first.afterPowerCycle().lines).toEqual(padLines('Bakery', 'Brno'))
  expect(second.afterPowerCycle().lines).toEqual(padLines('Bakery', 'Praha'))
  expect(readFileSync(report, 'utf8')).toMatch(/Sent.*Brno[^]*Sent.*Praha/)
})

test('emulate shows what arrives on a port, until Ctrl+C', async ({
  plugInto,
  windows,
  unzipped,
  environment,
}) => {
  const [till] = await plugInto('COM5')
  // Wine's cmd dies of Ctrl+C, and would take the exit code with it.
  const command = [unzipped('node.exe'), unzipped('dist/main/cli.cjs')]
  const emulator = windows.start(
    [...command, 'emulate', '--model', FIRICH, '--port', 'COM5', '--json'],
    environment,
  )
  await emulator.waitFor('stderr', /COM5/)
  till.send(Buffer.from('\x1bQATotal 12.50\r'))
  await emulator.waitFor('stdout', /"Total 12\.50 {9}"/)
  emulator.pressCtrlC()
  expect((await emulator.finished).code).toBe(130)
})
