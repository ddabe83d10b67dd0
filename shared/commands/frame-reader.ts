import { SPACE } from '../display/geometry'
import type { Glyph } from '../display/glyph'
import { PACKINGS } from '../display/glyph-packing'
import type { Action } from './actions'
import type { DigitsArgument, GlyphsArgument, Part, TextArgument } from './arguments'
import type { Command } from './command'
import { isInOrder } from './encoder'

export type FrameFault = 'out-of-range' | 'malformed' | 'too-long'

const ZERO = 0x30
/** Far more than any program sends. It keeps a run of digits from being held without end. */
const MOST_DIGITS = 255

/** Reads one command's arguments, from just after its prefix. */
export class FrameReader {
  /** Just past the last byte that belongs to the command. */
  end: number
  /** Whether the data ran out first. */
  starved = false
  fault: FrameFault | undefined
  /** Where the first wrong byte is. */
  faultAt = Infinity
  private readonly fields: Record<string, unknown>

  constructor(
    readonly command: Command,
    private readonly data: Uint8Array,
    start: number,
  ) {
    this.end = start
    this.fields = { op: command.op }
    for (const field in command.fixed) this.fields[field] = command.fixed[field]
    for (const part of command.parts) if (!this.read(part)) return
    if (!isInOrder(command, this.fields)) this.fail('out-of-range', this.end)
  }

  get action(): Action {
    return this.fields as Action
  }

  private fail(fault: FrameFault, at: number): false {
    if (!this.fault) {
      this.fault = fault
      this.faultAt = at
    }
    return false
  }

  private next(): number | undefined {
    if (this.end < this.data.length) return this.data[this.end++]
    this.starved = true
    return undefined
  }

  /** Leaves the byte just read to be parsed afresh, since it may start the next command. */
  private giveBack(): false {
    return this.fail('malformed', --this.end)
  }

  /** Whether reading can go on. Frames are counted, so a value out of range does not cut one short. */
  private read(part: Part): boolean {
    if (part.kind === 'text') return this.readText(part)
    if (part.kind === 'glyphs') return this.readGlyphs(part)
    if (part.kind === 'digits') return this.readDigits(part)
    const byte = this.next()
    if (byte === undefined) return false
    if (part.kind === 'literal') return byte === part.byte || this.giveBack()
    this.fields[part.field] = part.values[byte]
    if (part.values[byte] === undefined) this.fail('out-of-range', this.end - 1)
    return true
  }

  private readDigits({ field, min, max, width }: DigitsArgument): boolean {
    const start = this.end
    let value = 0
    while (this.end - start < (width ?? MOST_DIGITS)) {
      const byte = this.next()
      if (byte === undefined) return false
      if (byte < ZERO || byte > ZERO + 9) {
        if (width !== undefined || this.end === start + 1) return this.giveBack()
        this.end--
        break
      }
      value = value * 10 + byte - ZERO
    }
    this.fields[field] = value
    if (value < min || value > max) this.fail('out-of-range', start)
    return true
  }

  private readText({ max, terminator, separator }: TextArgument): boolean {
    const codes: number[] = []
    this.fields.codes = codes
    const isCounted = terminator === undefined
    while (!isCounted || codes.length < max) {
      const byte = this.next()
      if (byte === undefined) return false
      if (byte === terminator) break
      if (byte < SPACE && byte !== separator && !isCounted) return this.giveBack()
      if (codes.length === max) return this.fail('too-long', --this.end)
      codes.push(byte)
    }
    return true
  }

  private readGlyphs(part: GlyphsArgument): boolean {
    const first = this.data[this.end - 1] ?? 0
    const last = part.lastCodeByte ? this.next() : first
    if (last === undefined) return false
    if (last < first) return this.fail('out-of-range', this.end - 1)
    const codes = this.command.parts.find((other) => other.kind === 'byte')
    if (codes?.values[last] === undefined) this.fail('out-of-range', this.end - 1)

    const patterns: (readonly [start: number, end: number])[] = []
    const { length: fullLength, unpack } = PACKINGS[part.layout]
    for (let code = first; code <= last; code++) {
      const length = part.widthByte ? this.next() : fullLength
      if (length === undefined) return false
      if (length > fullLength) return this.fail('out-of-range', this.end - 1)
      if (length < part.minWidth) this.fail('out-of-range', this.end - 1)
      this.starved = this.end + length > this.data.length
      if (this.starved) return false
      patterns.push([this.end, (this.end += length)])
    }
    this.fields.glyphs = patterns.map(([start, end]): Glyph => {
      const bytes: number[] = []
      for (let at = start; at < end; at++) bytes.push(this.data[at] ?? 0)
      return unpack(bytes)
    })
    return true
  }
}
