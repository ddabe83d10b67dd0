import { ascii } from '../display/text/ascii'
import type { Burst } from '../traffic/pacing'
import type { Codes, DisplayMode } from '../commands/actions'
import { CELLS, COLUMNS, SPACE, padded } from '../display/geometry'
import { storedCharset } from '../emulator/state'
import type { Message } from '../support/messages/message'
import type { Capabilities } from '../models/capabilities'
import { dialectOf, type Dialect } from '../models/dialect'
import type { ReadBack } from '../commands/hid/protocol'
import { anyStored } from '../planner/plan'
import { draftJob } from '../planner/plan-job'
import type { Repertoire } from '../display/text/charsets'
import type { Case, CaseGroup, Subject } from './case'

/** Collects what one case sends, in terms that both a serial line and HID have. */
export abstract class Script {
  readonly dialect: Dialect
  abstract readonly offers: Pick<Capabilities, 'modes' | 'nationals' | 'pages' | 'brightness'>
  /** Whether characters can be written at a cursor, rather than only as whole lines. */
  abstract readonly hasCursor: boolean
  obstacle: Message | undefined
  protected readonly bursts: Burst[] = []
  protected readBack: ReadBack[] | undefined

  constructor(readonly subject: Subject) {
    this.dialect = dialectOf(subject.target)
  }

  /** The characters in force after `reset`. */
  get font(): Repertoire {
    const { national, page } = storedCharset(this.dialect.model, this.subject.charset).repertoire
    const { nationals, pages } = this.offers
    return {
      national: nationals.includes('usa') ? 'usa' : national,
      page: pages.includes('437') ? '437' : page,
    }
  }

  /** Brings the display to a blank screen in overwrite mode, whatever the last case left. */
  abstract reset(): this
  abstract fill(screen: Codes): this
  abstract write(codes: Codes): this
  /** Does nothing in a set that cannot place the cursor. */
  abstract place(cell: number): this
  abstract setMode(mode: DisplayMode): this
  /** Selects as much of it as the set can. */
  abstract selectFont(font: Repertoire): this

  text(text: string): this {
    return this.write(ascii(text))
  }

  screen(upper: string, lower = ''): this {
    return this.fill(padded(ascii(upper.padEnd(COLUMNS) + lower), CELLS, SPACE))
  }

  /** A different letter in every cell, so that whatever moves or goes can be seen. */
  ruler(): this {
    return this.screen('ABCDEFGHIJKLMNOPQRST', 'abcdefghijklmnopqrst')
  }

  add(...bursts: readonly Burst[]): this {
    this.bursts.push(...bursts)
    return this
  }

  toCase(group: CaseGroup, title: Message, ...assumed: (string | undefined)[]): Case {
    const { bursts, readBack, obstacle } = this
    const { target, channel } = this.subject
    const { steps } = draftJob({ kind: 'raw', target, chunks: bursts }, { channel })
    return {
      group,
      title,
      bursts,
      readBack,
      stored: anyStored(steps),
      assumed: assumed.filter((text) => text !== undefined),
      obstacle,
    }
  }
}
