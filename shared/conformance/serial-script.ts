import type { Action, Codes, DisplayMode } from '../commands/actions'
import { pauseAfter, type Command } from '../commands/command'
import { encodeCommand } from '../commands/encoder'
import { BOTH_ROWS, rowOf, type Row } from '../display/geometry'
import type { UserGlyph } from '../display/glyph'
import { capabilitiesOf } from '../models/capabilities'
import { PlanBuilder } from '../planner/builder'
import { cutAfterGlyphs, drawRow, goToCell } from '../planner/serial/drawing'
import { selectingActions } from '../planner/serial/font-steps'
import { clearEffects, takeControl } from '../planner/serial/recovery'
import type { Repertoire } from '../display/text/charsets'
import { Script } from './script'

export class SerialScript extends Script {
  readonly offers = capabilitiesOf(this.dialect)
  readonly hasCursor = !this.dialect.set.framedTextOnly
  private readonly defined: UserGlyph[] = []
  /** Where `write` goes in a set that has no cursor. */
  private row: Row = 1

  reset(): this {
    const plan = new PlanBuilder(this.dialect, {})
    takeControl(plan)
    clearEffects(plan, this.dialect.has('initialise'))
    for (const { bytes, waitMs } of plan.finish().steps) this.append(bytes, waitMs)
    if (this.dialect.row('clear')?.keeps?.includes('cursor')) this.place(0)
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
    return this.send(this.hasCursor ? { op: 'text', codes } : { op: 'writeLine', row: this.row, codes })
  }

  place(cell: number): this {
    this.row = rowOf(cell)
    return this.send(...goToCell(this.dialect, cell))
  }

  setMode(mode: DisplayMode): this {
    return this.attempt({ op: 'setMode', mode, lines: 'both' })
  }

  selectFont({ national, page }: Repertoire): this {
    return this.attempt(...selectingActions(this.dialect, { national, page }))
  }

  send(...actions: readonly Action[]): this {
    for (const action of cutAfterGlyphs(actions, this.defined)) {
      this.noteGlyphs(action)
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
    this.noteGlyphs(action)
    return this.append(bytes, pauseAfter(row, action))
  }

  private noteGlyphs(action: Action): void {
    if (action.op === 'defineGlyphs')
      this.defined.push(...action.glyphs.map((dots, index) => ({ code: action.first + index, dots })))
  }

  private append(bytes: Iterable<number>, waitMs: number): this {
    const open = this.bursts.at(-1)?.waitMs === 0 ? this.bursts.pop() : undefined
    return this.add({ bytes: Uint8Array.of(...(open?.bytes ?? []), ...bytes), waitMs })
  }
}
