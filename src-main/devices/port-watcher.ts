import { stat } from 'node:fs/promises'
import type { PortList } from '../../shared/ipc/calls/devices'
import { Signal } from '../../shared/support/signal'
import type { Transports } from '../transports/transports'

const POLL_MS = 1000

/** Where devices are files, /dev changes when one comes or goes, and one stat is far cheaper than a listing. */
async function plugStamp(): Promise<number> {
  return process.platform === 'linux' ? (await stat('/dev')).mtimeMs : Date.now()
}

/** Follows plugging and unplugging. */
export class PortWatcher {
  readonly changed = new Signal<PortList>()
  readonly unplugged = new Signal<string>()
  private last: PortList | undefined
  private stamp: number | undefined
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly transports: Transports,
    private readonly readStamp = plugStamp,
  ) {
    transports.virtual.replugged.subscribe(() => void (this.timer && this.refresh()))
  }

  start(everyMs = POLL_MS): void {
    this.timer ??= setInterval(() => void this.poll(), everyMs).unref()
  }

  stop(): void {
    clearInterval(this.timer)
    this.timer = undefined
  }

  async refresh(): Promise<PortList> {
    const list = await this.transports.list()
    const before = this.last
    this.last = list
    for (const { port } of before?.ports ?? [])
      if (!list.ports.some((info) => info.port === port)) this.unplugged.emit(port)
    if (JSON.stringify(list) !== JSON.stringify(before)) this.changed.emit(list)
    return list
  }

  private async poll(): Promise<void> {
    const stamp = await this.readStamp().catch(Date.now)
    if (stamp === this.stamp) return
    this.stamp = stamp
    await this.refresh()
  }
}
