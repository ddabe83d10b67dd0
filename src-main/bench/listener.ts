import pLimit from 'p-limit'
import { isHid, isVirtual } from '../../shared/devices/port'
import type { Traffic } from '../../shared/devices/run'
import type { LineSettings } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import { Refusal, type DeviceFault } from '../../shared/support/errors'
import { Signal } from '../../shared/support/signal'
import { now } from '../support/time'
import { listenOnPort, listenOnPseudoTerminal, type Listening, type Receiver } from '../transports/listen'
import type { VirtualDisplay } from '../transports/virtual/virtual-display'

/** Puts the virtual display on the end of one port or pseudo-terminal at a time. */
export class Listener {
  readonly traffic = new Signal<Traffic>()
  readonly lost = new Signal<DeviceFault>()
  private listening: Listening | undefined
  private readonly inTurn = pLimit(1)

  /** `link` gives a pseudo-terminal a path that stays the same, so that a POS program is set up only once. */
  constructor(
    private readonly display: VirtualDisplay,
    private readonly link?: string,
  ) {}

  get path(): string | undefined {
    return this.listening?.path
  }

  start(line: LineSettings, port?: string): Promise<string> {
    return this.inTurn(async () => {
      if (port && (isVirtual(port) || isHid(port))) throw new Refusal(msg('listen.serialOnly', { port }))
      await this.close()
      const receiver: Receiver = {
        onData: (bytes) => this.receive(bytes, line),
        onLost: (fault) => void this.stop().then(() => this.lost.emit(fault)),
      }
      this.listening = await (port
        ? listenOnPort(receiver, port, line)
        : listenOnPseudoTerminal(receiver, this.link))
      return this.listening.path
    })
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.close())
  }

  private receive(bytes: Uint8Array, line: LineSettings): void {
    const at = now()
    this.display.overhear(bytes, at)
    if (this.path)
      this.traffic.emit({ port: this.path, channel: 'serial', direction: 'received', at, line, bytes })
  }

  private async close(): Promise<void> {
    const { listening } = this
    this.listening = undefined
    await listening?.close()
  }
}
