import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { english } from '../../shared/support/messages/english'
import { msg } from '../../shared/support/messages/message'
import { DeviceFault } from '../../shared/support/errors'
import { PortWatcher } from '../../src-main/devices/port-watcher'
import { explainHidOpenError } from '../../src-main/transports/hid/hid-driver'
import { listFromSysfs } from '../../src-main/transports/serial/list-ports'
import { POSUA, profile } from '../support/profiles'
import { at, testServices } from '../support/services'

const installedRules = vi.hoisted(() => ({ text: '' }))

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  // The tests may run as root, whom no file mode stops.
  const access = (path, mode) =>
    path.startsWith('forbidden-') ? Promise.reject({ code: 'EACCES' }) : real.access(path, mode)
  const readFile = (path, ...rest) =>
    String(path).endsWith('.rules') ? Promise.resolve(installedRules.text) : real.readFile(path, ...rest)
  return { ...real, access, readFile }
})

test.runIf(process.platform === 'linux')(
  'sysfs gives USB names, and leaves out consoles and UARTs that are not there',
  async () => {
    const { folder } = testServices()
    function addTty(name, device, files = {}) {
      mkdirSync(folder.pathOf(`class/${name}`), { recursive: true })
      if (device) mkdirSync(folder.pathOf(device), { recursive: true })
      if (device) symlinkSync(folder.pathOf(device), folder.pathOf(`class/${name}/device`))
      for (const [file, text] of Object.entries(files)) writeFileSync(folder.pathOf(file), `${text}\n`)
    }
    addTty('tty1')
    addTty('ttyS7', 'devices/platform/uart', { 'class/ttyS7/type': '0' })
    addTty('ttyUSB0', 'usb/1-1/1-1:1.0/ttyUSB0', {
      'usb/1-1/idVendor': '0403',
      'usb/1-1/idProduct': '6001',
      'usb/1-1/manufacturer': 'FTDI',
      'usb/1-1/product': 'FT232R USB UART',
      'usb/1-1/serial': 'A1',
    })
    expect(await listFromSysfs(folder.pathOf('class'))).toEqual([
      {
        port: '/dev/ttyUSB0',
        name: 'FTDI FT232R USB UART',
        vendorId: 0x0403,
        productId: 0x6001,
        serialNumber: 'A1',
      },
    ])
  },
)

test('listing finds POSUA by exact ids or by its CDC name, and opens nothing', async () => {
  const open = vi.fn()
  const devices = [
    { path: 'keyboard', vendorId: 0x046d, productId: 0x0132 },
    { path: 'display', vendorId: 0, productId: 0x0132 },
  ]
  const serial = [
    { port: 'COM10', name: 'POSua LPOS-II-VFD USB CDC' },
    { port: 'COM2', name: 'Modem' },
  ]
  const { transports } = testServices({
    hid: { list: async () => devices, open },
    listSerial: async () => serial,
    openSerial: open,
  })

  const { ports } = await transports.list()
  expect(ports.map(({ port, model, usbMode }) => [port, model, usbMode])).toEqual([
    ['virtual', POSUA, 'cdc'],
    ['COM2', undefined, undefined],
    ['COM10', POSUA, 'cdc'],
    ['hid:display', POSUA, 'hid'],
  ])
  await expect(transports.open(at('hid:keyboard'))).rejects.toThrow(/No display in HID mode/)
  expect(open).not.toHaveBeenCalled()
})

test('serial ports work when node-hid does not load', async () => {
  const list = () => Promise.reject(new DeviceFault(msg('hid.unavailable', { detail: 'no libudev' })))
  const { transports, devices } = testServices({ hid: { list }, listSerial: async () => [{ port: 'COM2' }] })
  const { ports, hidFault } = await transports.list()
  expect(ports.map(({ port }) => port)).toEqual(['virtual', 'COM2'])
  expect(english(hidFault)).toMatch(/Serial ports still work/)
  expect(await devices.run(at('virtual'), { kind: 'show', profile: profile(POSUA) })).toMatchObject({
    status: 'sent',
  })
})

test('missing permission for a HID device gives the udev rule', async () => {
  const { message } = await explainHidOpenError('forbidden-hidraw', new Error('cannot open device'))
  expect(message).toContain(
    'SUBSYSTEM=="hidraw", ATTRS{idVendor}=="0000", ATTRS{idProduct}=="0132", TAG+="uaccess"',
  )
})

test('where the udev rule is installed, the advice is not to install it', async () => {
  installedRules.text = readFileSync('build/linux/70-pole-display-studio.rules', 'utf8')
  onTestFinished(() => void (installedRules.text = ''))
  const { message } = await explainHidOpenError('forbidden-hidraw', new Error('cannot open device'))
  expect(message).toMatch(/installed udev rule.*Plug the display in again/)
})

test.runIf(process.platform === 'linux')(
  'missing permission for a serial port names the group to join',
  async () => {
    await expect(testServices().transports.open(at('forbidden-tty'))).rejects.toThrow(
      /no permission.*dialout/,
    )
  },
)

test('on Windows the watcher follows serial ports, and lists HID devices only at a change or when asked', async () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  const listSerial = vi.fn(async () => [])
  const listHid = vi.fn(async () => [])
  const watcher = new PortWatcher(testServices({ listSerial, hid: { list: listHid } }).transports)
  onTestFinished(() => {
    watcher.stop()
    platform.mockRestore()
  })
  const lists = []
  const unplugged = []
  watcher.changed.subscribe(({ ports }) => lists.push(ports.slice(1).map(({ port }) => port)))
  watcher.unplugged.subscribe((port) => unplugged.push(port))
  watcher.start(5)
  await expect.poll(() => listSerial.mock.calls.length).toBeGreaterThan(10)
  expect(listHid).toHaveBeenCalledOnce()

  listSerial.mockResolvedValue([{ port: 'COM4' }])
  await expect.poll(() => lists).toEqual([[], ['COM4']])
  listSerial.mockResolvedValue([])
  await expect.poll(() => unplugged).toEqual(['COM4'])
  listHid.mockResolvedValue([{ path: 'display', vendorId: 0, productId: 0x0132 }])
  await watcher.refresh()
  expect(lists.at(-1)).toEqual(['hid:display'])
})

test.skipIf(process.platform === 'win32')(
  'mark parity is not offered, and is refused before a port is opened',
  async () => {
    const openSerial = vi.fn()
    const { transports, devices } = testServices({ openSerial })
    const show = (port) =>
      devices.run(at(port, { baud: 9600, parity: 'mark' }), { kind: 'show', profile: profile(POSUA) })
    expect((await transports.list()).serialParities).toEqual(['none', 'even', 'odd'])
    await expect(show('/dev/ttyUSB9')).rejects.toThrow(/Only Windows can use mark parity/)
    expect(openSerial).not.toHaveBeenCalled()
    expect(await show('virtual')).toMatchObject({ status: 'sent' })
  },
)
