import { POSUA } from './profiles'

// These bytes are made up for the tests, as a firmware team's would be their own.
export const MADE_UP_RECIPE = {
  format: 'poledisplay-usb-recipe',
  version: 1,
  name: 'Test firmware',
  model: POSUA,
  toCdc: { steps: [{ report: '7E 01' }], expect: { vendorId: '1234', productId: 'abcd' } },
  toHid: { steps: [{ serial: '7E 02' }] },
}

export const inHid = (path, serialNumber = undefined) => ({
  path,
  vendorId: 0,
  productId: 0x132,
  serialNumber,
})
export const inCdc = (port, serialNumber = undefined, name = 'USB Serial Device') => ({
  port,
  name,
  vendorId: 0x1234,
  productId: 0xabcd,
  serialNumber,
})

/**
 * Displays at the node-hid and serial boundaries. One that gets the recipe's bytes leaves without acknowledging
 * them, and `onRestart(display)` says which appear. `sent` has each port's writes in hex, and its reads.
 */
export function usbBus(displays, onRestart = () => []) {
  const bus = { displays, sent: {} }
  const note = (name, what) => (bus.sent[name] ??= []).push(what)
  const writerFor = (name) => async (bytes) => {
    const hex = Buffer.from(bytes).toString('hex')
    note(name, hex)
    if (!['7e01', '7e02'].includes(hex)) return
    const leaving = bus.displays.find((display) => (display.path ?? display.port) === name)
    bus.displays = [...bus.displays.filter((display) => display !== leaving), ...onRestart(leaving)]
    throw new Error('device gone')
  }
  const close = async () => undefined
  bus.drivers = {
    listSerial: async () => bus.displays.filter(({ port }) => port),
    openSerial: async ({ port }) => ({
      write: writerFor(port),
      setLine: async ({ baud }) => note(port, `${baud} baud`),
      close,
    }),
    hid: {
      list: async () => bus.displays.filter(({ path }) => path),
      open: async (path) => ({
        sendFeatureReport: writerFor(path),
        getFeatureReport: async (id) => (note(path, `read ${id}`), Uint8Array.of(id, 1, 0, 0)),
        close,
      }),
    },
  }
  return bus
}
