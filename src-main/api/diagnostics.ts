import { arch, release } from 'node:os'
import { english } from '../../shared/support/messages/english'
import { VERSION } from '../version'
import type { ApiContext } from './context'

const RECENT_WRITES = 20

/** For a support request: versions, ports, and each display's last writes. The user saves it; nothing is sent anywhere. */
export async function diagnostics({ services }: ApiContext): Promise<string> {
  const { ports, hidFault } = await services.transports.list()
  const devices = Object.entries(await services.records.byPort(ports)).map(async ([port, record]) => ({
    port,
    ...record,
    history: await services.records.historyOf(port, RECENT_WRITES),
  }))
  const { node, electron, chrome } = process.versions
  const report = {
    version: VERSION,
    createdAt: new Date().toISOString(),
    system: { platform: process.platform, release: release(), arch: arch(), node, electron, chrome },
    hid: hidFault ? english(hidFault) : 'available',
    ports,
    devices: await Promise.all(devices),
  }
  return `${JSON.stringify(report, null, 2)}\n`
}
