import type { PortSettings } from '../captures/port-settings'
import type { Action, Codes } from '../commands/actions'
import { CR } from '../commands/arguments'
import { pauseAfter, type Command } from '../commands/command'
import { argumentNotes } from '../commands/describe'
import type { ReportProtocol } from '../commands/hid/protocol'
import { commandTerm } from '../commands/terms'
import { pageName } from '../display/text/code-pages'
import type { Emulator } from '../emulator/emulator'
import type { TraceEvent } from '../emulator/trace'
import { reportFault, reportPauseMs, reportProtocolOf } from '../models/hid'
import { msg, phrase, term, type Message, type Phrase, type Term } from '../support/messages/message'
import { cached, unique } from '../support/collections'
import { compactHex, hexByte, spacedHex } from '../support/hex'
import { codesOf, reportName, type Finding } from './entry'
import { findElsewhere } from './other-commands'
import { settingsProblem, topBitProblem } from './settings-check'

/** More writes than this to one place look like a program that stores what it should only show. */
const USUAL_WRITES = 10
const MOST_CODES_NAMED = 8
const LF = 0x0a

/** When an entry's first and last byte arrived, on any one clock. */
export interface Arrival {
  readonly first: number
  readonly last: number
}

/** Which part of EEPROM an action writes. */
function slotOf(action: Action): string {
  switch (action.op) {
    case 'defineGlyphs':
      return `glyph ${action.first}`
    case 'deleteGlyph':
      return `glyph ${action.code}`
    case 'storeLayer':
      return `layer ${action.layer}`
    case 'storeWelcome':
      return `welcome ${action.row}`
    default:
      return action.op
  }
}

function isCharacterReport(protocol: ReportProtocol, [id]: Uint8Array): boolean {
  return id === protocol.character(0)[0]
}

const acceptedArguments = new WeakMap<Command, Phrase>()

function accepted(command: Command): Phrase {
  return cached(acceptedArguments, command, () =>
    phrase(
      argumentNotes(command).map(({ name, accepts }) => phrase([name, accepts], ': ')),
      '; ',
    ),
  )
}

export function isForPrinter({ ram }: Emulator, { action, fault }: TraceEvent): boolean {
  return !ram.selected && (action?.op !== 'select' || fault !== undefined)
}

/** Finds what a display would lose, ignore or be worn by. It sees each entry once the emulator has had it. */
export class Linter {
  private pause: { readonly name: Term; readonly from: number; readonly ms: number } | undefined
  private readonly slots = new Map<string, { writes: number; content?: string }>()

  private isAfterFrame = false

  constructor(private readonly emulator: Emulator) {}

  checkSerial(event: TraceEvent, following: Uint8Array, arrival?: Arrival): Finding[] {
    const { command, action, ignored, bytes } = event
    const findings = this.checkPause(arrival)
    // Programs end a frame as they end a line of text, and a display that waits for frames passes over it.
    const endsFrame = this.isAfterFrame && event.fault === 'unknown' && bytes[0] === LF
    this.isAfterFrame =
      command !== undefined && bytes.at(-1) === CR && this.emulator.dialect.set.framedTextOnly === true
    if (endsFrame || isForPrinter(this.emulator, event)) return findings
    const fault = this.checkFault(event, following)
    if (fault) findings.push(fault)
    if (!ignored) findings.push(...this.checkCodes(command || event.fault ? codesOf(action) : bytes))
    if (ignored) findings.push({ rule: 'ignored', message: msg(`lint.ignored.${ignored}`) })
    else if (command?.stored && action)
      findings.push(
        ...this.noteWrite(commandTerm(command), action, bytes, pauseAfter(command, action), arrival),
      )
    return findings
  }

  checkReport(report: Uint8Array, arrival?: Arrival): Finding[] {
    const findings = this.checkPause(arrival)
    const { dialect } = this.emulator
    const fault = reportFault(dialect.model, report)
    if (fault) return [...findings, { rule: 'broken', message: fault }]
    const protocol = reportProtocolOf(dialect.model)
    const name = term(reportName(protocol, report))
    if (!protocol.isInRange(report))
      findings.push({ rule: 'range', message: msg('lint.reportRange', { name }) })
    findings.push(...this.checkCodes(isCharacterReport(protocol, report) ? report.subarray(1) : []))
    const action = protocol.storedAction(report)
    const pauseMs = reportPauseMs(dialect, report)
    return action ? [...findings, ...this.noteWrite(name, action, report, pauseMs, arrival)] : findings
  }

  /** Settings that the model lacks are one finding, where they begin. */
  checkSettings(settings: PortSettings, areNew: boolean, { bytes }: TraceEvent): Finding[] {
    const problem = settingsProblem(this.emulator.dialect.model, settings)
    if (problem && !areNew) return []
    const message = problem ?? topBitProblem(settings, bytes)
    return message ? [{ rule: 'settings', message }] : []
  }

  private checkCodes(codes: Uint8Array | Codes): Finding[] {
    const { rom, glyphs, glyphsOn, repertoire } = this.emulator.ram
    const isUncertain = (code: number): boolean =>
      rom[code]?.isUncertain === true && !(glyphsOn && glyphs.has(code))
    if (!codes.some(isUncertain)) return []
    const named = unique([...codes].filter(isUncertain))
      .slice(0, MOST_CODES_NAMED)
      .map((code) => `${hexByte(code)} ${rom[code]?.char}`.trim())
    const page = pageName(repertoire.page)
    return [{ rule: 'uncertain', message: msg('lint.uncertain', { codes: named.join(', '), page }) }]
  }

  private checkPause(arrival: Arrival | undefined): Finding[] {
    const { pause } = this
    if (!arrival || !pause || arrival.first >= pause.from + pause.ms) return []
    const afterMs = Math.max(0, Math.floor(arrival.first - pause.from))
    return [{ rule: 'pause', message: msg('lint.pause', { name: pause.name, afterMs, pauseMs: pause.ms }) }]
  }

  private checkFault({ fault, command, bytes }: TraceEvent, following: Uint8Array): Finding | undefined {
    const about = command
      ? { name: commandTerm(command), accepted: accepted(command) }
      : { name: '', accepted: '' }
    switch (fault) {
      case 'unknown': {
        // Searching the other models is slow, and most such findings are only counted.
        const explain = (): Message => this.explainUnknown(bytes, following)
        return {
          rule: 'unknown',
          get message() {
            return explain()
          },
        }
      }
      case 'out-of-range':
      case 'too-long':
        return { rule: 'range', message: msg(`lint.${fault}`, about) }
      case 'malformed':
      case 'incomplete':
        return { rule: 'broken', message: msg(`lint.${fault}`, about) }
      default:
        return undefined
    }
  }

  private explainUnknown(bytes: Uint8Array, following: Uint8Array): Message {
    const { dialect } = this.emulator
    const here = { model: dialect.model.name, set: dialect.set.name }
    const other = findElsewhere(dialect, bytes, following)
    if (!other) return msg('lint.unknown', { ...here, hex: spacedHex(bytes) })
    return msg('lint.lacking', {
      ...here,
      hex: spacedHex(other.command.prefix),
      name: commandTerm(other.command),
      otherModel: other.dialect.model.name,
      otherSet: other.dialect.set.name,
    })
  }

  /** Some commands store what is in RAM, so their bytes alone do not say what was written. */
  private contentOf({ op }: Action, bytes: Uint8Array): string {
    const { ram } = this.emulator
    if (op === 'storeLayer') return ram.cells.map((cell) => cell.code).join()
    return op === 'storeGlyphs' ? [...ram.glyphs].join() : compactHex(bytes)
  }

  private noteWrite(name: Term, action: Action, bytes: Uint8Array, ms: number, arrival?: Arrival): Finding[] {
    this.pause = arrival && { name, from: arrival.last, ms }
    const slot = cached(this.slots, slotOf(action), () => ({ writes: 0, content: undefined }))
    const content = this.contentOf(action, bytes)
    const isSame = slot.content === content
    // Erasing and writing undo each other, so after one the other is no repeat.
    for (const [key, other] of this.slots)
      if (action.op === 'erase' || key === 'erase') other.content = undefined
    slot.content = content
    const writes = ++slot.writes
    if (isSame) return [{ rule: 'repeat', message: msg('lint.sameWrite', { name }) }]
    return writes > USUAL_WRITES
      ? [{ rule: 'repeat', message: msg('lint.manyWrites', { name, writes }) }]
      : []
  }
}
