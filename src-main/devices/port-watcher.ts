import pLimit from 'p-limit'
import { compareSerialNumbers, type PortInfo } from '../../shared/devices/port'
import { sameId } from '../../shared/devices/recognise'
import type { PortList } from '../../shared/ipc/calls/devices'
import { Signal } from '../../shared/support/signal'
import type { Transports } from '../transports/transports'

const POLL_MS = 1000

/** In the same USB mode, too. */
function isSameDevice(one: PortInfo, other: PortInfo): boolean {
  return compareSerialNumbers(one, other) === 'same' && sameId(one, other)
}

/** Follows plugging and unplugging. */
export class PortWatcher {
  readonly changed = new Signal<PortList>()
  readonly unplugged = new Signal<string>()
  /** A device came back under another name, as it does on Linux while its old one is held open. */
  readonly moved = new Signal<{ readonly from: string; readonly to: string }>()
  /** By port: the device that was last unplugged from it. */
  private readonly gone = new Map<string, PortInfo>()
  private readonly inTurn = pLimit(1)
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

  /** One listing at a time, so that an older list never replaces a newer one. */
  refresh(): Promise<PortList> {
    return this.inTurn(() => this.listAndCompare())
  }

  private async listAndCompare(): Promise<PortList> {
    const list = await this.transports.list()
    const before = this.last
    this.last = list
    for (const old of before?.ports ?? []) {
      if (list.ports.some(({ port }) => port === old.port)) continue
      this.gone.set(old.port, old)
      this.unplugged.emit(old.port)
    }
    if (JSON.stringify(list) !== JSON.stringify(before)) this.changed.emit(list)
    this.findMoved(before?.ports ?? [], list.ports)
    return list
  }

  private findMoved(before: readonly PortInfo[], ports: readonly PortInfo[]): void {
    for (const [from, old] of this.gone) {
      // Cheap adapters share a serial number, so one that was there already, or has a twin, is not taken for it.
      const [found, twin] = ports.filter((info) => isSameDevice(old, info))
      const hasMoved = found && !twin && !before.some(({ port }) => port === found.port)
      if (hasMoved || ports.some(({ port }) => port === from)) this.gone.delete(from)
      if (hasMoved && found.port !== from) this.moved.emit({ from, to: found.port })
    }
  }

  private async poll(): Promise<void> {
    const stamp = await this.transports.plugStamp().catch(() => this.stamp)
    if (stamp === this.stamp) return
    this.stamp = stamp
    await this.refresh()
  }
}
