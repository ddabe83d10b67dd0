import pLimit from 'p-limit'
import type { Connection } from '../../shared/devices/port'
import type { Traffic } from '../../shared/devices/run'
import { sameLine, type LineSettings } from '../../shared/display/line-settings'
import type { Plan } from '../../shared/planner/plan'
import { now } from '../support/time'
import type { Link } from '../transports/link'

/** The POS program needs the port, so it is held only a moment after the last use. */
const IDLE_MS = 1000
/** While typing is mirrored, a pause for thought should not cost a full redraw. */
const MIRROR_IDLE_MS = 30_000

/** One device: its queue, its link while that is open, and the text last mirrored to it. */
export class PortSession {
  /** The text last mirrored, for as long as no other program can have changed the screen. */
  shown: Plan | undefined
  private readonly queue = pLimit(1)
  private waiting = 0
  private open: { link: Link; connection: Connection } | undefined
  private idleTimer: NodeJS.Timeout | undefined
  /** A new object for every line change sent. */
  private lineChange: { readonly line: LineSettings } | undefined

  constructor(
    private readonly openLink: (connection: Connection, signal?: AbortSignal) => Promise<Link>,
    private readonly onTraffic: (traffic: Traffic) => void,
  ) {}

  get isBusy(): boolean {
    return this.waiting > 0
  }

  /** Runs tasks one at a time. One that waited while another changed the line is given the new settings. */
  enqueue<T>(connection: Connection, task: (current: Connection) => Promise<T>): Promise<T> {
    const seen = this.lineChange
    return this.inTurn(() =>
      task(
        this.lineChange && this.lineChange !== seen
          ? { ...connection, line: this.lineChange.line }
          : connection,
      ),
    )
  }

  /** Whether the open link is the one for this connection. Any other would not find the screen as it was left. */
  isOpenFor({ model, line, honourDsr }: Connection): boolean {
    const held = this.open?.connection
    return (
      held !== undefined && held.model === model && sameLine(held.line, line) && held.honourDsr === honourDsr
    )
  }

  /** For use inside a task. */
  async connect(connection: Connection, signal?: AbortSignal): Promise<Link> {
    if (!this.isOpenFor(connection)) await this.closeLink()
    this.open ??= { link: await this.openLink(connection, signal), connection }
    return this.watched(this.open)
  }

  /** For use inside a task. */
  async closeLink(): Promise<void> {
    const { open } = this
    this.open = undefined
    this.shown = undefined
    await open?.link.close()
  }

  /** Waits for the queue, and closes the port. */
  disconnect(): Promise<void> {
    return this.inTurn(() => this.closeLink())
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    this.waiting++
    clearTimeout(this.idleTimer)
    return this.queue(task).finally(() => {
      if (--this.waiting > 0 || !this.open) return
      this.idleTimer = setTimeout(
        () => void this.inTurn(() => this.closeLink()),
        this.shown ? MIRROR_IDLE_MS : IDLE_MS,
      ).unref()
    })
  }

  private watched(open: { link: Link; connection: Connection }): Link {
    const { link } = open
    const report = (direction: Traffic['direction'], bytes: Uint8Array): Uint8Array => {
      const { port, line } = open.connection
      this.onTraffic({ port, line, channel: link.features ? 'hid' : 'serial', direction, at: now(), bytes })
      return bytes
    }
    const { features } = link
    return {
      write: (bytes) => link.write(report('sent', bytes)),
      features: features && {
        ...features,
        read: async (id, length) => report('read', await features.read(id, length)),
      },
      setLine: (line) => {
        this.lineChange = { line }
        open.connection = { ...open.connection, line }
        return link.setLine(line)
      },
      close: () => this.closeLink(),
    }
  }
}
