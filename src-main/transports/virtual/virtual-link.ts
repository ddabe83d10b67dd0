import { isHid, type Connection } from '../../../shared/devices/port'
import { wireTimeMs } from '../../../shared/display/line-settings'
import { findReportProtocol } from '../../../shared/models/hid'
import { msg } from '../../../shared/support/messages/message'
import { DeviceFault } from '../../../shared/support/errors'
import { now, sleepUntil } from '../../support/time'
import { featureLink } from '../hid/hid-link'
import type { Link } from '../link'
import type { VirtualDisplay } from './virtual-display'

/** Bytes take their wire time here too, so progress and pauses are as they would be on a cable. */
export function openVirtual(display: VirtualDisplay, { port, line: firstLine }: Connection): Link {
  let open = true
  const plugged = (): VirtualDisplay => {
    if (open && display.portInfo?.port === port) return display
    throw new DeviceFault(msg('port.missing', { port }))
  }
  const close = async (): Promise<void> => {
    open = false
  }
  plugged()

  const protocol = findReportProtocol(display.emulator.dialect.model)
  if (protocol && isHid(port)) {
    return featureLink(port, protocol, {
      async sendFeatureReport(report) {
        plugged().setReport(report)
        return report.length
      },
      getFeatureReport: async (id, length) => plugged().getReport(id, length),
      close,
    })
  }

  // Serial bytes that HID carries have no connection settings to get wrong.
  let line = isHid(port) ? display.emulator.eeprom.line : firstLine
  return {
    async write(bytes) {
      const startedAt = now()
      await sleepUntil(startedAt + wireTimeMs(bytes.length, line))
      plugged().receive(bytes, line, startedAt)
    },
    async setLine(next) {
      line = next
    },
    close,
  }
}
