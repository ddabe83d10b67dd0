import type { Action, Codes, DisplayMode } from '../commands/actions'
import { pauseAfter, type Command } from '../commands/command'
import { encodeCommand } from '../commands/encoder'
import { BOTH_ROWS } from '../display/geometry'
import { capabilitiesOf } from '../models/capabilities'
import { PlanBuilder } from '../planner/builder'
import { drawRow, moveToCell } from '../planner/serial/drawing'
import { clearEffects, takeControl } from '../planner/serial/recovery'
import type { Repertoire } from '../display/text/charsets'
import { Script } from './script'

export class SerialScript extends Script {
  readonly offers = capabilitiesOf(this.dialect)
  readonly hasCursor = !this.dialect.set.framedTextOnly

  reset(): this {
    const plan = new PlanBuilder(this.dialect, {})
    takeControl(plan)
    clearEffects(plan, this.dialect.has('initialise'))
    for (const { bytes, waitMs } of plan.finish().steps) this.append(bytes, waitMs)
    return this.attempt({ op: 'useGlyphs', on: false })
      .setMode('overwrite')
      .selectFont(this.font)
      .attempt({ op: 'writeScreen', codes: [] })
  }

  /** Line by line, so that only the cases about wrapping depend on it. */
  fill(screen: Codes): this {
    return this.send(...BOTH_ROWS.flatMap((row) => drawRow(this.dialect, screen, row)))
  }

  write(codes: Codes): this {
    return this.send({ op: 'text', codes })
  }

  place(cell: number): this {
    const move = moveToCell(this.dialect, cell)
    return move ? this.send(move) : this
  }

  setMode(mode: DisplayMode): this {
    return this.attempt({ op: 'setMode', mode, lines: 'both' })
  }

  selectFont({ national, page }: Repertoire): this {
    return this.attempt({ op: 'national', set: national }, { op: 'page', page })
  }

  send(...actions: readonly Action[]): this {
    for (const action of actions) {
      const { bytes, pauseMs } = this.dialect.encode(action)
      this.append(bytes, pauseMs)
    }
    return this
  }

  /** Sends those of the actions that the set has a command for. */
  attempt(...actions: readonly Action[]): this {
    return this.send(...actions.filter((action) => this.dialect.can(action)))
  }

  /** Sends this very row, even where another says the same. */
  sendRow(row: Command, fields: object = {}): this {
    const action = { op: row.op, ...fields, ...row.fixed } as Action
    const bytes = encodeCommand(row, action)
    if (!bytes) throw new Error(`${row.name} cannot say ${JSON.stringify(action)}`)
    return this.append(bytes, pauseAfter(row, action))
  }

  private append(bytes: Iterable<number>, waitMs: number): this {
    const open = this.bursts.at(-1)?.waitMs === 0 ? this.bursts.pop() : undefined
    return this.add({ bytes: Uint8Array.of(...(open?.bytes ?? []), ...bytes), waitMs })
  }
}
