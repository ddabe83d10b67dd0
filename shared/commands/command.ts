import type { Action, ActionFields, Op } from './actions'
import type { Literal, Part } from './arguments'

/** One row of a command table. The encoder, the parser, the console and the reference all read it. */
export interface Command {
  readonly name: string
  readonly op: Op
  readonly prefix: readonly number[]
  readonly parts: readonly Part[]
  /** Fields of the action that the prefix itself decides. */
  readonly fixed: Readonly<Record<string, unknown>>
  /** Pairs of fields where the first may not exceed the second. */
  readonly ordered?: readonly (readonly [string, string])[]
  /** Writes EEPROM. */
  readonly stored?: boolean
  /** That EEPROM is an option, which a display may lack. */
  readonly needsOptionalMemory?: boolean
  /** It works only while the pass-through printer is selected too. */
  readonly needsPrinterSelected?: boolean
  /** No source says that the display has it again after power-off. */
  readonly unsureAtPowerOn?: boolean
  /** It also initialises the display. */
  readonly initialises?: boolean
  /** What it wipes besides doing its own work. `baud` returns to the factory's rate. */
  readonly resets?: readonly ('glyphs' | 'baud')[]
  /** What it leaves as it was, though the same command of other makes does not. */
  readonly keeps?: readonly ('page' | 'cursor')[]
  /** It keeps the user characters at these codes. */
  readonly keepsGlyphCodes?: readonly number[]
  /** It leaves the display in this command set. */
  readonly returnsToSet?: string
  /** Nobody knows whether the connection setting that it stores applies at once, or only after a restart. */
  readonly mayAwaitRestart?: boolean
  /** The silence that must follow, from when the last byte has left the wire. */
  readonly pauseMs?: number
  /** More silence for every 16 glyphs begun. */
  readonly pausePer16GlyphsMs?: number
  /** The silence that must follow each user character that is written as text. */
  readonly pauseAfterShownMs?: number
  /** No source says how many user characters the display holds, so each is defined just before it is shown. */
  readonly capacityUnknown?: boolean
  /** The effect lasts only until the next byte is obeyed. */
  readonly endsOnInput?: boolean
  /** A blink's time covers the lit and the dark phase together, not each. */
  readonly timesWholeCycle?: boolean
  /** The clock runs from 1 to 12. */
  readonly twelveHours?: boolean
  /** Defining a glyph also switches user characters on. */
  readonly enablesGlyphs?: boolean
  /** Bytes without a prefix that may follow it, where its manual prints two forms. */
  readonly optionalTail?: Command
  /** Understood by the emulator, but never chosen for sending. */
  readonly receiveOnly?: boolean
  /** Values of its argument byte that are understood but never sent. A unit without the command would obey them. */
  readonly withheld?: readonly number[]
  /** What was chosen where no manual settles it. */
  readonly assumed?: string
}

export type CommandTable = Readonly<Record<string, Command>>

type Details<O extends Op> = Partial<Omit<Command, 'name' | 'op' | 'prefix' | 'parts' | 'fixed'>> & {
  readonly fixed?: Partial<ActionFields[O]>
  readonly parts?: readonly (Literal | (Part & { field: keyof ActionFields[O] }))[]
}

export function command<O extends Op>(hex: string, name: string, op: O, details: Details<O> = {}): Command {
  // Every row is built at launch, and the tables need none of the leniency of `parseHex`.
  const prefix = hex.split(' ').map((byte) => parseInt(byte, 16))
  return { name, op, prefix, parts: [], ...details, fixed: details.fixed ?? {} }
}

export function pauseAfter(row: Command, action: Action): number {
  const blocks = action.op === 'defineGlyphs' ? Math.ceil(action.glyphs.length / 16) : 0
  return (row.pauseMs ?? 0) + blocks * (row.pausePer16GlyphsMs ?? 0)
}

/** A command set as one model has it. */
export interface CommandSet {
  readonly id: string
  readonly name: string
  readonly commands: CommandTable
  /** Text counts only inside a command; anything else is ignored. */
  readonly framedTextOnly?: boolean
  /** The manual says that text runs on from the upper line to the lower. */
  readonly wrapIsDocumented?: boolean
  /** Some state that hides text has no command of its own to undo it. */
  readonly initialiseBeforeText?: boolean
  /** No source says which mode and cursor initialising leaves, so a plan sets both after it. */
  readonly defaultsUnpublished?: boolean
  /** The mode after power-on; overwrite if not given. */
  readonly defaultMode?: ActionFields['setMode']['mode']
  /**
   * Where the edges differ from the usual. As on a `terminal`, the cursor leaves a full line only with the next
   * character, and never backwards. With `scrolls-at-once`, the last cell scrolls without waiting for one.
   */
  readonly edges?: 'terminal' | 'scrolls-at-once'
  /** Writing text switches the cursor on. */
  readonly writingShowsCursor?: boolean
  /** The cursor obeys movement commands only in overwrite mode. */
  readonly movesOnlyInOverwrite?: boolean
  /** Nobody reports having run this set on the display, unlike the set named here. */
  readonly testedInstead?: string
  /** Attention codes that POS programs are known to leave behind. */
  readonly strayAttentionCodes?: readonly (readonly [number, number])[]
}

/** The two bytes that start a set's commands until they are changed. */
export function attentionCodeOf(commands: readonly Command[]): readonly number[] {
  return commands.find((row) => row.op === 'attention')?.prefix.slice(0, 2) ?? []
}

export function startsWithCode({ prefix }: Command, [first, second]: readonly number[]): boolean {
  return prefix[0] === first && prefix[1] === second
}

/** A set whose commands start with another attention code. */
export function withAttention(commands: readonly Command[], first: number, second: number): Command[] {
  const usual = attentionCodeOf(commands)
  return commands.map((row) =>
    startsWithCode(row, usual) ? { ...row, prefix: [first, second, ...row.prefix.slice(2)] } : row,
  )
}
