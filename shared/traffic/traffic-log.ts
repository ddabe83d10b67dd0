import { CELLS } from '../display/geometry'
import type { Emulator } from '../emulator/emulator'
import type { Dialect } from '../models/dialect'
import type { Charset } from '../display/text/charsets'
import { piecesOf, type Chunk } from '../captures/capture'
import { isText, type Entry } from './entry'
import { TrafficReader, deliver } from './traffic-reader'

export const MOST_ENTRIES = 250_000

const CHECKPOINT_PIECES = 64
/** A line of text is one entry, though a port hands it over a few bytes at a time or a piece ends within it. */
const SAME_RUN_MS = 50

/** Where an entry ends: in which piece, and after how many of that piece's events. */
interface Place {
  readonly piece: number
  readonly events: number
}

function continuesRun(run: Entry, next: Entry): boolean {
  return (
    isText(run) &&
    isText(next) &&
    !next.newSettings &&
    next.direction === run.direction &&
    next.event.ignored === run.event.ignored &&
    next.findings.length <= run.findings.length &&
    run.event.bytes.length + next.event.bytes.length <= CELLS &&
    (next.atMs ?? 0) - (run.atMs ?? 0) < SAME_RUN_MS
  )
}

/** Traffic as linted entries, with the display as it was after any one of them. */
export class TrafficLog {
  readonly entries: Entry[] = []
  /** The indexes of the entries that have findings. */
  readonly flagged: number[] = []
  private readonly places: Place[] = []
  private readonly pieces: Chunk[] = []
  /** The display before every `CHECKPOINT_PIECES`th piece. */
  private readonly checkpoints: Emulator[] = []
  private readonly reader: TrafficReader
  private eventsInPiece = 0

  constructor(
    readonly dialect: Dialect,
    charset?: Charset,
  ) {
    this.reader = new TrafficReader(dialect, charset, (entry) => this.record(entry))
  }

  /** A full log takes no more. */
  get isFull(): boolean {
    return this.entries.length >= MOST_ENTRIES
  }

  /** The display after all the traffic. */
  get display(): Emulator {
    return this.reader.emulator
  }

  add(chunk: Chunk): void {
    for (const piece of piecesOf(chunk)) {
      if (this.isFull) return
      if (this.pieces.length % CHECKPOINT_PIECES === 0) this.checkpoints.push(this.display.fork())
      this.pieces.push(piece)
      this.eventsInPiece = 0
      this.reader.read(piece)
    }
  }

  /** No more will come, so a command still unfinished is a fault. */
  end(): void {
    if (!this.isFull) this.reader.end()
  }

  displayAfter(index: number): Emulator {
    const place = this.places[index]
    const checkpoint = Math.floor((place?.piece ?? 0) / CHECKPOINT_PIECES)
    const display = this.checkpoints[checkpoint]?.fork()
    if (!place || !display) return this.display
    const earlier = this.pieces.slice(checkpoint * CHECKPOINT_PIECES, place.piece + 1)
    const own = earlier.pop()
    for (const piece of earlier) deliver(display, piece)

    // Where a command ends can depend on the byte after it, so the whole piece is read and the moment is caught.
    let caught = display
    let events = 0
    display.onTrace = () => void (++events === place.events && (caught = display.fork()))
    if (own) deliver(display, own)
    return caught
  }

  private record(entry: Entry): void {
    if (this.isFull) return
    const place = { piece: this.pieces.length - 1, events: ++this.eventsInPiece }
    const last = this.entries.length - 1
    const run = this.entries[last]
    if (run && continuesRun(run, entry)) {
      const bytes = Uint8Array.of(...run.event.bytes, ...entry.event.bytes)
      this.entries[last] = { ...run, event: { ...run.event, bytes } }
      this.places[last] = place
      return
    }
    if (entry.findings.length > 0) this.flagged.push(last + 1)
    this.entries.push(entry)
    this.places.push(place)
  }
}
