import { SPACE, type Row } from '../display/geometry'
import { sameGlyph, type UserGlyph } from '../display/glyph'
import type { Charset } from '../display/text/charsets'
import { overlaid } from './text/fonts'

/** One line of the welcome message, or of a layer. */
export interface StoredLine {
  readonly layer?: number
  readonly row: Row
  readonly codes: readonly number[]
}

/** What a display keeps when it is switched off, as far as that is known. */
export interface Memory {
  readonly charset?: Charset
  readonly glyphs: readonly UserGlyph[]
  readonly lines: readonly StoredLine[]
}

export interface MemoryWrites extends Partial<Memory> {
  /** The codes whose user characters are deleted. */
  readonly deletions?: readonly number[]
  /** The bytes are a tester's own, so nothing stays known. */
  readonly isUnknown?: boolean
}

/** What a plan does to the display's memory. The warnings and the display's record both come from this. */
export interface MemoryChange {
  readonly before: Memory
  readonly writes: MemoryWrites
  readonly after: Memory
}

export function samePlace(a: StoredLine, b: StoredLine): boolean {
  return a.layer === b.layer && a.row === b.row
}

function withoutPadding({ codes, ...place }: StoredLine): StoredLine {
  return { ...place, codes: codes.slice(0, codes.findLastIndex((code) => code !== SPACE) + 1) }
}

export function withWrites(memory: Memory, writes: MemoryWrites): Memory {
  if (writes.isUnknown) return { glyphs: [], lines: [] }
  const { charset = memory.charset, glyphs = [], deletions = [], lines = [] } = writes
  const keptGlyphs = memory.glyphs.filter(({ code }) => !deletions.includes(code))
  const keptLines = memory.lines.filter((line) => !lines.some((written) => samePlace(line, written)))
  return {
    charset,
    glyphs: overlaid(keptGlyphs, glyphs),
    lines: [...keptLines, ...lines.map(withoutPadding).filter(({ codes }) => codes.length > 0)],
  }
}

/** What stays known where the writes may or may not have arrived. */
export function unchangedBy(memory: Memory, writes: MemoryWrites): Memory {
  const after = withWrites(memory, writes)
  return {
    charset: after.charset === memory.charset ? memory.charset : undefined,
    glyphs: memory.glyphs.filter(({ code, dots }) =>
      after.glyphs.some((glyph) => glyph.code === code && sameGlyph(glyph.dots, dots)),
    ),
    lines: memory.lines.filter((line) =>
      after.lines.some((other) => samePlace(line, other) && other.codes.join() === line.codes.join()),
    ),
  }
}
