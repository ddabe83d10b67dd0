import { SPACE } from '../display/geometry'
import type { Action } from './actions'
import type { Command } from './command'
import { FrameReader, type FrameFault } from './frame-reader'
import type { Grammar, PrefixNode } from './grammar'

/** `overflow` is the rest of a text that was `too-long`; `incomplete` is a command cut off by the stream's end. */
export type ParseFault = FrameFault | 'unknown' | 'overflow' | 'incomplete'

/** Each call is about `data[start..end]`, which stands at `parser.base + start` in the stream. */
export interface ParserSink {
  text(data: Uint8Array, start: number, end: number): void
  /** A command with too much text still arrives here, cut to length and marked. */
  command(
    data: Uint8Array,
    start: number,
    end: number,
    command: Command,
    action: Action,
    fault?: ParseFault,
  ): void
  fault(data: Uint8Array, start: number, end: number, fault: ParseFault, command?: Command): void
}

const NOTHING: Uint8Array = new Uint8Array(0)
const NEEDS_MORE = -1

/** Of two rows with one prefix, the one meant is right for longer, or else fits more of the frame. */
function fitsBetter(frame: FrameReader, other: FrameReader): boolean {
  return frame.faultAt === other.faultAt ? frame.end > other.end : frame.faultAt > other.faultAt
}

/**
 * Splits a byte stream into text, commands and faults, and knows no meanings. Between chunks it keeps
 * only an unfinished command, and every command has a longest form, so memory is bounded.
 */
export class Parser {
  /** The stream offset of the data being reported. */
  base = 0
  private unfinished = NOTHING
  /** The terminator awaited while the excess of an over-long text is dropped. */
  private skipUntil: number | undefined
  /** What may follow the command just read. */
  private tail: Command | undefined

  /** The sink may replace `grammar` while it handles a command. */
  constructor(
    public grammar: Grammar,
    private readonly sink: ParserSink,
  ) {}

  get heldBytes(): number {
    return this.unfinished.length
  }

  /** Takes up the stream where another parser stands. */
  resumeFrom(other: Parser): void {
    this.base = other.base
    this.unfinished = other.unfinished
    this.skipUntil = other.skipUntil
    this.tail = other.tail
  }

  feed(chunk: Uint8Array): void {
    const data = this.withUnfinished(chunk)
    let position = 0
    while (position < data.length) {
      const next = this.step(data, position)
      if (next === NEEDS_MORE) break
      position = next
    }
    this.base += position
    this.unfinished = position === data.length ? NOTHING : new Uint8Array(data.subarray(position))
  }

  /** Reports and drops a command that the stream left unfinished. */
  end(): void {
    const { unfinished } = this
    if (unfinished.length > 0) this.sink.fault(unfinished, 0, unfinished.length, 'incomplete')
    this.base += unfinished.length
    this.unfinished = NOTHING
    this.skipUntil = undefined
    this.tail = undefined
  }

  private withUnfinished(chunk: Uint8Array): Uint8Array {
    if (this.unfinished.length === 0) return chunk
    const data = new Uint8Array(this.unfinished.length + chunk.length)
    data.set(this.unfinished)
    data.set(chunk, this.unfinished.length)
    return data
  }

  private step(data: Uint8Array, start: number): number {
    if (this.skipUntil !== undefined) return this.skipOverflow(data, start)
    if (this.tail) return this.readTail(data, start, this.tail)
    const { isText, root } = this.grammar
    let end = start
    while (end < data.length && isText[data[end] ?? 0]) end++
    if (end > start) {
      this.sink.text(data, start, end)
      return end
    }

    let node = root
    while (node.branches > 0) {
      if (end === data.length) return NEEDS_MORE
      const child = node.next[data[end] ?? 0]
      if (!child) break
      node = child
      end++
    }
    return this.takePrepared(data, start, end, node) ?? this.readCommand(data, start, end, node)
  }

  private readTail(data: Uint8Array, start: number, tail: Command): number {
    const frame = new FrameReader(tail, data, start)
    const isTail = !frame.fault && !this.grammar.root.next[data[start] ?? 0]
    if (isTail && frame.starved) return NEEDS_MORE
    this.tail = undefined
    if (!isTail) return start
    this.sink.command(data, start, frame.end, tail, frame.action)
    return frame.end
  }

  private takePrepared(
    data: Uint8Array,
    start: number,
    prefixEnd: number,
    node: PrefixNode,
  ): number | undefined {
    const end = node.action ? prefixEnd : prefixEnd + 1
    if (end > data.length) return undefined
    const prepared = node.action ? undefined : node.byArgument[data[prefixEnd] ?? 0]
    const action = node.action ?? prepared?.action
    const command = prepared?.command ?? node.commands[0]
    if (!action || !command) return undefined
    this.tail = command.optionalTail
    this.sink.command(data, start, end, command, action)
    return end
  }

  private readCommand(data: Uint8Array, start: number, prefixEnd: number, node: PrefixNode): number {
    let closest: FrameReader | undefined
    let undecided = false
    for (const command of node.commands) {
      const frame = new FrameReader(command, data, prefixEnd)
      if (!closest || fitsBetter(frame, closest)) closest = frame
      undecided ||= frame.starved
      if (!frame.fault) break
    }
    if (!closest)
      return this.readShorter(data, start, prefixEnd) ?? this.rejectPrefix(data, start, prefixEnd, node)
    if (closest.fault ? undecided : closest.starved) return NEEDS_MORE

    const { command, action, fault, end } = closest
    this.tail = command.optionalTail
    if (fault === 'too-long') this.skipUntil = command.parts.find((part) => part.kind === 'text')?.terminator
    if (!fault || fault === 'too-long') this.sink.command(data, start, end, command, action, fault)
    else this.sink.fault(data, start, end, fault, command)
    return end
  }

  /** An argument may begin as a longer prefix does: the row in `ESC [ 2 ; 1 H`, beside `ESC [ 2 J`. */
  private readShorter(data: Uint8Array, start: number, prefixEnd: number): number | undefined {
    let node: PrefixNode | undefined = this.grammar.root
    for (let end = start + 1; end < prefixEnd; end++) {
      node = node?.next[data[end - 1] ?? 0]
      if (node?.commands.length) return this.readCommand(data, start, end, node)
    }
    return undefined
  }

  private rejectPrefix(data: Uint8Array, start: number, prefixEnd: number, node: PrefixNode): number {
    const { root } = this.grammar
    const lead = data[start] ?? 0
    const strayByte = data[prefixEnd] ?? 0
    // An attention code is made of characters, and may begin again at its own second byte.
    if (lead >= SPACE && (prefixEnd === start + 1 || root.next[data[start + 1] ?? 0])) {
      this.sink.text(data, start, start + 1)
      return start + 1
    }
    // Half of a fixed opening, as 04 without 01, is a lone control code and must not swallow a character.
    const isLoneByte = prefixEnd === start + 1 && node.branches === 1
    const ownsStrayByte = prefixEnd === start || (!isLoneByte && !root.next[strayByte])
    const end = ownsStrayByte ? prefixEnd + 1 : prefixEnd
    this.sink.fault(data, start, end, 'unknown')
    return end
  }

  private skipOverflow(data: Uint8Array, start: number): number {
    let end = start
    while (end < data.length && (data[end] ?? 0) >= SPACE) end++
    if (end < data.length) {
      if (data[end] === this.skipUntil) end++
      this.skipUntil = undefined
    }
    if (end > start) this.sink.fault(data, start, end, 'overflow')
    return end
  }
}
