import type { PortList } from '../../shared/ipc/calls/devices'
import { Signal } from '../../shared/support/signal'
import type { Transports } from '../transports/transports'

const POLL_MS = 1000

/** Follows plugging and unplugging. */
export class PortWatcher {
  readonly changed = new Signal<PortList>()
  readonly unplugged = new Signal<string>()
  private last: PortList | undefined
  private stamp: string | undefined
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly transports: Transports) {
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
    const stamp = await this.transports.plugStamp().catch(() => this.stamp)
    if (stamp === this.stamp) return
    this.stamp = stamp
    await this.refresh()
  }
}
