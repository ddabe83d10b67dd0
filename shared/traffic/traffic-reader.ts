import { wireTimeMs } from '../display/line-settings'
import { Emulator } from '../emulator/emulator'
import { factoryEeprom } from '../emulator/state'
import type { TraceEvent } from '../emulator/trace'
import { HidSide } from '../emulator/hid-side'
import { findReportProtocol, reportFault } from '../models/hid'
import type { Dialect } from '../models/dialect'
import type { Charset } from '../display/text/charsets'
import type { Chunk } from '../captures/capture'
import { sameSettings, type PortSettings } from '../captures/port-settings'
import type { Entry, Finding } from './entry'
import { Linter, isForPrinter } from './lint'

const NOTHING = new Uint8Array(0)
const NO_FINDINGS: readonly Finding[] = []

/** A byte's time as the log shows it, and on the lint's own clock. */
interface Beginning {
  readonly atMs?: number
  readonly first: number
}

/** Gives a chunk to a display. A report that was read, or that the display would refuse, changes nothing. */
export function deliver(emulator: Emulator, { channel, direction, bytes, atMs }: Chunk): void {
  if (channel === 'serial') emulator.write(bytes, atMs)
  else if (direction !== 'read' && !reportFault(emulator.dialect.model, bytes))
    new HidSide(emulator).set(bytes, atMs)
}

/** Turns traffic into linted entries, and keeps none of them. */
export class TrafficReader {
  readonly emulator: Emulator
  private readonly linter: Linter
  private serialBytes = 0
  /** The last chunk's own time, and when it had left the wire. */
  private last = { atMs: 0, wireEnd: 0 }
  /** When the first byte of an unfinished command arrived. */
  private held: Beginning = { first: 0 }
  private lastSerial: Chunk | undefined
  private settings: PortSettings | undefined

  constructor(
    dialect: Dialect,
    charset: Charset | undefined,
    private readonly onEntry: (entry: Entry) => void,
  ) {
    this.emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset))
    this.linter = new Linter(this.emulator)
  }

  read(chunk: Chunk): void {
    if (chunk.channel === 'serial') return this.readSerial(chunk)
    const { atMs, bytes, direction } = chunk
    deliver(this.emulator, chunk)
    const arrival = atMs === undefined ? undefined : { first: atMs, last: atMs }
    this.report(
      chunk,
      { offset: 0, bytes },
      direction === 'read' ? [] : this.linter.checkReport(bytes, arrival),
    )
  }

  /** Reports a command that the traffic left unfinished. */
  end(): void {
    const { lastSerial } = this
    if (!lastSerial) return
    this.emulator.onTrace = (event) => this.report(lastSerial, event, this.linter.checkSerial(event, NOTHING))
    this.emulator.end()
  }

  private readSerial(chunk: Chunk): void {
    const { atMs, bytes, line, direction } = chunk
    // Received bytes are stamped as they are handed over, so the whole gap since the last ones was silence.
    // Sent bytes wait in the port until the wire has carried those before them.
    const { wireEnd } = this.last
    const start =
      direction === 'received' ? wireEnd + (atMs ?? 0) - this.last.atMs : Math.max(atMs ?? 0, wireEnd)
    const arrivalOf = (index: number): number => start + wireTimeMs(index + 1, line)
    const beginningAt = (index: number): Beginning => ({
      atMs: atMs !== undefined && direction === 'sent' ? atMs + wireTimeMs(index, line) : atMs,
      first: arrivalOf(index),
    })

    this.emulator.onTrace = (event) => {
      const from = event.offset - this.serialBytes
      const end = from + event.bytes.length
      const began = from < 0 ? this.held : beginningAt(from)
      const arrival = atMs === undefined ? undefined : { first: began.first, last: arrivalOf(end - 1) }
      const following = event.fault === 'unknown' ? bytes.subarray(Math.max(end, 0)) : NOTHING
      this.report(chunk, event, this.linter.checkSerial(event, following, arrival), began.atMs)
    }
    deliver(this.emulator, chunk)

    const heldFrom = bytes.length - this.emulator.heldBytes
    if (heldFrom >= 0) this.held = beginningAt(heldFrom)
    this.last = { atMs: atMs ?? 0, wireEnd: arrivalOf(bytes.length - 1) }
    this.serialBytes += bytes.length
    this.lastSerial = chunk
  }

  private report(chunk: Chunk, event: TraceEvent, findings: readonly Finding[], atMs = chunk.atMs): void {
    const newSettings = sameSettings(chunk.settings, this.settings) ? undefined : chunk.settings
    this.settings = chunk.settings ?? this.settings
    const all = chunk.settings
      ? [...this.linter.checkSettings(chunk.settings, !!newSettings, event), ...findings]
      : findings
    this.onEntry({
      channel: chunk.channel,
      direction: chunk.direction,
      atMs,
      event,
      protocol: findReportProtocol(this.emulator.dialect.model),
      repertoire: this.emulator.ram.repertoire,
      isForPrinter: isForPrinter(this.emulator, event),
      newSettings,
      findings: all.length > 0 ? all : NO_FINDINGS,
    })
  }
}
