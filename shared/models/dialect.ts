import type { Action, Op } from '../commands/actions'
import { optionsOf, type Part, type Scalar } from '../commands/arguments'
import { pauseAfter, type Command, type CommandSet } from '../commands/command'
import { encodeCommand, isCharacterCode } from '../commands/encoder'
import type { TopBit } from '../display/glyph'
import { isByColumn } from '../display/glyph-packing'
import type { CodePage } from '../display/text/code-pages'
import { msg } from '../support/messages/message'
import { cached, omit, unique } from '../support/collections'
import { Refusal } from '../support/errors'
import type { Model } from './model'
import { pageCommandIn } from './page-command'
import { HID_COMMAND_SET, commandSetIds, findModel } from './registry'
import { ownNumbers, startingWith, withUnitPages, type UnitPages } from './unit-pages'

/** Where a real display turned out to differ from its manual. */
export interface Quirks {
  readonly glyphTopBit?: TopBit
  readonly glyphWidthByte?: boolean
  readonly pages?: UnitPages
}

export interface Target {
  readonly model: string
  readonly commandSet?: string
  readonly quirks?: Quirks
}

export interface Encoded {
  readonly bytes: readonly number[]
  readonly pauseMs: number
  readonly stored: boolean
}

const NO_CODES: readonly number[] = []

function withGlyphFormat(part: Part, topBit: TopBit | undefined, quirks: Quirks): Part {
  if (part.kind !== 'glyphs' || !isByColumn(part.layout)) return part
  return {
    ...part,
    layout: quirks.glyphTopBit ?? topBit ?? part.layout,
    widthByte: part.widthByte && (quirks.glyphWidthByte ?? true),
  }
}

function liveCommands(model: Model, set: CommandSet): Command[] {
  const others = model.allSetsLive ? model.commandSets : []
  return unique([set, ...others, model.systemCommands].flatMap((live) => Object.values(live?.commands ?? {})))
}

/** Every command that one model understands while it is in one command set, the set's own first. */
export class Dialect {
  readonly commands: readonly Command[]
  /** The code pages that `quirks` give. */
  readonly ownPages: readonly CodePage[]
  private readonly sendable = new Map<Op, Command[]>()
  private readonly offered = new Map<string, readonly Scalar[]>()

  constructor(
    readonly model: Model,
    readonly set: CommandSet,
    readonly quirks: Quirks = {},
  ) {
    const live = liveCommands(model, set)
    this.ownPages = [...ownNumbers(live, quirks.pages).values()]
    this.commands = withUnitPages(live, quirks.pages).map((row) => ({
      ...row,
      parts: row.parts.map((part) => withGlyphFormat(part, model.glyphTopBit, quirks)),
    }))
    for (const row of this.commands) if (!row.receiveOnly) cached(this.sendable, row.op, () => []).push(row)
  }

  /** The row that would be sent for this kind of action. */
  row(op: Op): Command | undefined {
    return this.sendable.get(op)?.[0]
  }

  has(op: Op): boolean {
    return this.sendable.has(op)
  }

  /** Every value that can be sent in one field of an action. */
  choices<Value extends Scalar>(op: Op, field: string): Value[] {
    return cached(this.offered, `${op} ${field}`, () => this.findChoices(op, field)).slice() as Value[]
  }

  private findChoices(op: Op, field: string): Scalar[] {
    const offered = (this.sendable.get(op) ?? []).flatMap((row) => [
      ...(field in row.fixed ? [row.fixed[field]] : []),
      ...row.parts.flatMap((part) =>
        part.kind === 'byte' && part.field === field ? optionsOf(part).map(({ value }) => value) : [],
      ),
    ])
    return unique(offered) as Scalar[]
  }

  /** The codes at which this display may show something else. An owner who names the page has settled that. */
  disputedCodes(page: CodePage): readonly number[] {
    return (!this.ownPages.includes(page) && this.model.disputedCodes?.[page]) || NO_CODES
  }

  can(action: Action): boolean {
    return this.tryEncode(action) !== undefined
  }

  /** Callers check with `can` first: an action that no row says is never turned into bytes. */
  encode(action: Action): Encoded {
    const encoded = this.tryEncode(action)
    if (!encoded)
      throw new Error(`${this.model.id} in ${this.set.id} has no command for ${JSON.stringify(action)}`)
    return encoded
  }

  private tryEncode(action: Action): Encoded | undefined {
    if (action.op === 'text') {
      const isCharacter = (code: number): boolean =>
        isCharacterCode(code) || this.choices('defineGlyphs', 'first').includes(code)
      const fits = !this.set.framedTextOnly && action.codes.every(isCharacter)
      const pauseMs = (action.endsInGlyph && this.row('defineGlyphs')?.pauseAfterShownMs) || 0
      return fits ? { bytes: action.codes, pauseMs, stored: false } : undefined
    }
    for (const row of this.sendable.get(action.op) ?? []) {
      const bytes = encodeCommand(row, action)
      if (bytes) return { bytes, pauseMs: pauseAfter(row, action), stored: row.stored ?? false }
    }
    return undefined
  }
}

const dialects = new Map<string, Dialect>()

/** Over HID the display is the same one, so `hid` gives the model's default dialect. */
export function dialectOf({ model: modelId, commandSet, quirks = {} }: Target): Dialect {
  return cached(dialects, `${modelId} ${commandSet} ${JSON.stringify(quirks)}`, () => {
    const model = findModel(modelId)
    const usesDefault = commandSet === undefined || (commandSet === HID_COMMAND_SET && model.hid)
    const set = usesDefault ? model.commandSets[0] : model.commandSets.find(({ id }) => id === commandSet)
    if (set) return new Dialect(startingWith(model, liveCommands(model, set), quirks.pages), set, quirks)
    throw new Refusal(
      msg('model.unknownSet', {
        model: model.name,
        id: commandSet ?? '',
        known: commandSetIds(model).join(', '),
      }),
    )
  })
}

/** A display's quirks in another command set. Its code page numbers belong to one command, and go only where that goes. */
export function quirksIn({ model, set, quirks }: Dialect, other: CommandSet): Quirks {
  if (!quirks.pages) return quirks
  const [before, after] = [set, other].map((each) => pageCommandIn(liveCommands(model, each))?.prefix.join())
  return before === after ? quirks : omit(quirks, 'pages')
}

/** The same display in another command set. */
export function inOtherSet<T extends Target>(target: T, commandSet: string | undefined): T {
  const { set } = dialectOf({ model: target.model, commandSet })
  return { ...target, commandSet, quirks: target.quirks && quirksIn(dialectOf(target), set) }
}
