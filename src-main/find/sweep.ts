import type { Connection } from '../../shared/devices/port'
import { typedCode } from '../../shared/find/codes'
import type { Chunk, Coded, SearchEvent, Showing, Turn } from '../../shared/find/search'
import { reasonsOf } from '../../shared/support/errors'
import { clipped } from '../../shared/support/validate'
import type { Devices } from '../devices/devices'
import { now, sleepUntil } from '../support/time'
import type { Link } from '../transports/link'

/** How a search and its user reach each other, in a terminal or in the window. */
export interface Conversation {
  /** The user's Stop, which does not wait for a port that is slow to open. */
  readonly signal: AbortSignal
  /** What the user types or picks. It must end when the signal aborts. */
  readonly answers: AsyncIterator<string>
  readonly onEvent: (event: SearchEvent) => void
}

export interface PortRound<Caption extends Coded> {
  readonly connection: Omit<Connection, 'line'>
  readonly turns: readonly Turn<Caption>[]
}

/** It never stops halfway, because a command may span two chunks. */
export async function sendChunks(link: Link, chunks: readonly Chunk[]): Promise<void> {
  for (const { bytes, waitMs } of chunks) {
    await link.write(bytes)
    await sleepUntil(now() + waitMs)
  }
}

/** Sends each port its screens, round and round and all ports at once, until the user types a code from one. */
export class Sweep<Caption extends Coded> {
  private readonly sent = new Map<string, Caption>()
  private readonly stopping = new AbortController()
  private working: number

  constructor(
    private readonly devices: Devices,
    private readonly rounds: readonly PortRound<Caption>[],
    private readonly user: Conversation,
  ) {
    this.working = rounds.length
  }

  get hasSent(): boolean {
    return this.sent.size > 0
  }

  /** Ends when every port is silent again. Gives nothing if the answers end first, and fails once no port is left. */
  async run(): Promise<Caption | undefined> {
    const ended = Promise.all(this.rounds.map((round) => this.keepSweeping(round))).then(() => undefined)
    let read: Caption | undefined
    try {
      for (;;) {
        const answer = await Promise.race([this.user.answers.next(), ended])
        if (!answer || answer.done) return undefined
        const typed = answer.value.trim()
        read = this.sent.get(typedCode(typed) ?? '')
        if (read) return read
        if (typed) this.user.onEvent({ kind: 'unknownCode', typed: clipped(typed) })
      }
    } finally {
      this.stopping.abort()
      // A code that was read stays true, even if its port has failed since.
      await ended.catch((error: unknown) => read ?? Promise.reject(error))
    }
  }

  private async keepSweeping(round: PortRound<Caption>): Promise<void> {
    const { onEvent, signal } = this.user
    try {
      while (await this.sweepOnce(round)) onEvent({ kind: 'roundOver' })
    } catch (error) {
      if (signal.aborted) return
      if (--this.working === 0) throw error
      onEvent({ kind: 'portFailed', reasons: reasonsOf(error) })
    }
  }

  /** Whether it got to the end. */
  private async sweepOnce({ connection, turns }: PortRound<Caption>): Promise<boolean> {
    for (const [index, turn] of turns.entries()) {
      const { line } = turn
      const showing = turn.showing()
      this.user.onEvent({ kind: 'trying', port: connection.port, line, fraction: index / turns.length })
      if (!showing) continue
      const show = (link: Link): Promise<void> => this.show(link, showing, turns[index + 1])
      await this.devices.withLink({ ...connection, line }, show, this.user.signal)
      if (this.stopping.signal.aborted) return false
    }
    return true
  }

  private async show(link: Link, showing: Showing<Caption>, next: Turn<Caption> | undefined): Promise<void> {
    const { signal } = this.stopping
    if (signal.aborted) return
    for (const caption of showing.captions) this.sent.set(caption.code, caption)
    await sendChunks(link, showing.chunks)
    const until = now() + showing.holdMs
    // Making a screen can take a moment, which costs nothing now.
    next?.showing()
    await sleepUntil(until, signal)
  }
}
