import type { Action, Op } from '../commands/actions'
import type { Command } from '../commands/command'
import { Parser, type ParseFault } from '../commands/parser'
import { rowOf } from '../display/geometry'
import type { Dialect } from '../models/dialect'
import { cellFor } from './characters'
import { writeCell } from './cursor'
import { composeFrame, isMoving, type Frame } from './frame'
import { GrammarTracker } from './grammars'
import { playWelcome } from './handlers/memory'
import { replaceRow } from './handlers/screen'
import { playMacro, recordInMacro, recordTextInMacro } from './macro'
import { interruptMotion } from './motion'
import { perform } from './perform'
import {
  copyRam,
  factoryEeprom,
  initialRam,
  takeNextLine,
  type Eeprom,
  type Machine,
  type Ram,
} from './state'
import type { IgnoredBecause, TraceEvent, TraceListener } from './trace'

const OBEYED_IN_STRING_MODE: readonly Op[] = ['writeString', 'clear', 'clearCursorLine']

/** A display's firmware: bytes in, dots out. It has no clock of its own; every call is told the time in ms. */
export class Emulator {
  /** Told of each stretch of input once it has taken effect. */
  onTrace: TraceListener | undefined
  private readonly machine: Machine
  private readonly parser: Parser
  private grammars: GrammarTracker

  constructor(
    dialect: Dialect,
    readonly eeprom: Eeprom = factoryEeprom(dialect.model),
    now = 0,
  ) {
    this.machine = { dialect, eeprom, ram: initialRam(dialect, eeprom, now), now }
    this.grammars = new GrammarTracker(dialect)
    this.parser = new Parser(this.grammars.grammar, {
      text: (data, start, end) => this.receiveText(data, start, end),
      command: (data, start, end, command, action, fault) =>
        this.receiveCommand(data, start, end, command, action, fault),
      fault: (data, start, end, fault, command) =>
        this.onTrace?.(this.stretch(data, start, end, { fault, command })),
    })
    playWelcome(this.machine)
  }

  /** The command set that it wakes in, which a command may have changed. */
  get dialect(): Dialect {
    return this.machine.dialect
  }

  get ram(): Readonly<Ram> {
    return this.machine.ram
  }

  /** The bytes of a command that is still arriving. */
  get heldBytes(): number {
    return this.parser.heldBytes
  }

  write(bytes: Uint8Array, now = this.machine.now): void {
    this.machine.now = now
    this.parser.feed(bytes)
  }

  /** Ends the stream: a command cut short is reported and dropped. */
  end(): void {
    this.parser.end()
  }

  /** Carries out an action that came some other way than as serial bytes. */
  perform(action: Action, now = this.machine.now, command?: Command): void {
    this.machine.now = now
    this.obey(action, command)
  }

  /** A second display in exactly this state, even in the middle of a command. */
  fork(): Emulator {
    const { eeprom, ram, now } = this.machine
    const memory = { ...eeprom, welcome: { ...eeprom.welcome }, layers: { ...eeprom.layers } }
    const fork = new Emulator(this.dialect, memory, now)
    fork.machine.ram = copyRam(ram)
    fork.grammars = this.grammars.copy()
    fork.parser.grammar = fork.grammars.grammar
    fork.parser.resumeFrom(this.parser)
    return fork
  }

  powerCycle(now = this.machine.now): void {
    this.parser.end()
    takeNextLine(this.eeprom)
    this.grammars = new GrammarTracker(this.dialect)
    this.parser.grammar = this.grammars.grammar
    this.machine.now = now
    this.machine.ram = initialRam(this.dialect, this.eeprom, now)
    playWelcome(this.machine)
  }

  /** Without a time, the settled look: scrolling text in place, and nothing blinked off. */
  frame(now: number | 'rest' = 'rest'): Frame {
    return composeFrame(this.machine, now)
  }

  isMoving(now: number): boolean {
    return isMoving(this.machine, now)
  }

  private stretch(data: Uint8Array, start: number, end: number, meaning: Partial<TraceEvent>): TraceEvent {
    const { command, action, fault, ignored } = meaning
    return {
      offset: this.parser.base + start,
      bytes: data.subarray(start, end),
      command,
      action,
      fault,
      ignored,
    }
  }

  private reasonToIgnore(op: Op): IgnoredBecause | undefined {
    const { ram } = this.machine
    if (ram.stringMode && !OBEYED_IN_STRING_MODE.includes(op)) return 'string-mode'
    if (op === 'select') return undefined
    if (!ram.selected || (!ram.enabled && op !== 'enable')) return 'not-selected'
    return op === 'text' && this.grammars.dialect.set.framedTextOnly ? 'outside-frame' : undefined
  }

  private obey(action: Action, command?: Command): void {
    const { machine } = this
    interruptMotion(machine)
    perform(machine, action, command)
    // A macro takes effect at once; its scene only shows it being written.
    if (machine.ram.scene?.kind === 'macro') playMacro(machine)
    if (command?.returnsToSet) {
      this.grammars.follow({ op: 'switchSet', to: command.returnsToSet })
      this.parser.grammar = this.grammars.grammar
    }
    const { op } = action
    if (op === 'attention' || op === 'switchSet' || op === 'storeCommandSet') {
      if (op === 'storeCommandSet') this.grammars = new GrammarTracker(machine.dialect)
      else this.grammars.follow(action)
      this.parser.grammar = this.grammars.grammar
    }
  }

  private receiveText(data: Uint8Array, start: number, end: number): void {
    const { machine } = this
    const ignored = this.reasonToIgnore('text')
    if (!ignored) {
      interruptMotion(machine)
      const { ram } = machine
      if (ram.recording) recordTextInMacro(ram, data.subarray(start, end))
      // Scrolling goes on through a change of set, and would hide what is written on its line.
      const row = rowOf(ram.cursor)
      if (ram.lineMotions[row]?.kind === 'marquee') replaceRow(ram, row)
      if (machine.dialect.set.writingShowsCursor) ram.cursorShape = 'underline'
      for (let index = start; index < end; index++) writeCell(ram, cellFor(machine, data[index] ?? 0))
    }
    this.onTrace?.(this.stretch(data, start, end, { ignored }))
  }

  private receiveCommand(
    data: Uint8Array,
    start: number,
    end: number,
    command: Command,
    action: Action,
    fault?: ParseFault,
  ): void {
    const { machine } = this
    const ignored = this.reasonToIgnore(action.op)
    if (!ignored) {
      if (machine.ram.recording) recordInMacro(machine.ram, { action, command }, end - start)
      this.obey(action, command)
    }
    this.onTrace?.(this.stretch(data, start, end, { command, action, fault, ignored }))
  }
}
