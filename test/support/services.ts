import { onTestFinished } from 'vitest'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { createServices } from '../../src-main/services'
import { scratchFolder } from './scratch'

/** No port of this machine is listed, and no HID device. */
export const NO_HARDWARE = {
  listSerial: async () => [],
  hid: { list: async () => [], open: () => Promise.reject(new Error('none')) },
}

export const at = (port, line = DEFAULT_LINE) => ({ port, line })

/** The real services, with a data folder that lasts for one test. A concurrent test passes its own `onTestFinished`. */
export function testServices(drivers = {}, whenFinished = onTestFinished) {
  const folder = scratchFolder()
  const notices = []
  const services = createServices(folder.path, (notice) => notices.push(english(notice)), {
    ...NO_HARDWARE,
    ...drivers,
  })
  whenFinished(async () => {
    await services.devices.disconnectAll()
    folder.remove()
  })
  return { ...services, folder, notices, virtual: services.transports.virtual }
}
