import { lineLabel, type LineSettings } from '../../shared/display/line-settings'
import { Codes } from '../../shared/find/codes'
import { HOLD_MS } from '../../shared/find/schedule'
import type { SearchEvent } from '../../shared/find/search'
import { tryAt, type Caption, type Try } from '../../shared/find/tries'
import type { Dialect } from '../../shared/models/dialect'
import { cached } from '../../shared/support/collections'
import { reasonsOf } from '../../shared/support/errors'
import type { Devices } from '../devices/devices'
import { now, sleepUntil } from '../support/time'

export interface PortRound {
  readonly port: string
  readonly lines: readonly LineSettings[]
}

/** A code that has been sent, and the try that carried it. */
export interface SentCode extends Caption {
  readonly port: string
  readonly attempt: Try
}

/** Sends each port its tries, round and round, all ports at once. */
export class Sweep {
  /** Settles when every port is silent again. It fails once no port is left. */
  readonly ended: Promise<void>
  readonly sent = new Map<string, SentCode>()
  private readonly codes = new Codes()
  /** A setting keeps its code from round to round. */
  private readonly tries = new Map<string, Try | undefined>()
  private readonly stopping = new AbortController()
  private working: number

  constructor(
    private readonly devices: Devices,
    private readonly candidates: readonly Dialect[],
    rounds: readonly PortRound[],
    private readonly onEvent: (event: SearchEvent) => void,
    /** The user's Stop, which does not wait for a port that is slow to open. */
    private readonly cancellation?: AbortSignal,
  ) {
    this.working = rounds.length
    this.ended = Promise.all(rounds.map((round) => this.keepSweeping(round))).then(() => undefined)
  }

  stop(): Promise<void> {
    this.stopping.abort()
    return this.ended
  }

  private async keepSweeping(round: PortRound): Promise<void> {
    try {
      while (await this.sweepOnce(round)) this.onEvent({ kind: 'roundOver' })
    } catch (error) {
      if (this.cancellation?.aborted) return
      if (--this.working === 0) throw error
      this.onEvent({ kind: 'portFailed', reasons: reasonsOf(error) })
    }
  }

  /** Whether it got to the end. */
  private async sweepOnce({ port, lines }: PortRound): Promise<boolean> {
    const { signal } = this.stopping
    for (const [index, line] of lines.entries()) {
      const attempt = this.tryFor(port, line)
      this.onEvent({ kind: 'trying', port, line, fraction: index / lines.length })
      if (!attempt) continue
      await this.devices.withLink(
        { port, line },
        async (link) => {
          if (signal.aborted) return
          for (const caption of attempt.captions) this.sent.set(caption.code, { ...caption, port, attempt })
          await link.write(attempt.bytes)
          const until = now() + HOLD_MS
          // Wording a try takes a moment, which costs nothing now.
          this.tryFor(port, lines[index + 1] ?? line)
          await sleepUntil(until, signal)
        },
        this.cancellation,
      )
      if (signal.aborted) return false
    }
    return true
  }

  private tryFor(port: string, line: LineSettings): Try | undefined {
    return cached(this.tries, `${lineLabel(line)} ${port}`, () => tryAt(line, this.candidates, this.codes))
  }
}
