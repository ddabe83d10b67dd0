import { msg, type Message } from '../support/messages/message'
import type { Translator } from '../support/messages/translator'
import type { Dialect } from '../models/dialect'
import { PlanBuilder } from '../planner/builder'
import type { Step } from '../planner/plan'
import { uploadGlyphs } from '../planner/serial/glyph-steps'
import { hexByte, spacedHex } from '../support/hex'
import type { UserGlyph } from '../display/glyph'
import { PACKINGS, type GlyphLayout } from '../display/glyph-packing'

export const NOTATIONS = ['hex', 'c'] as const
export type Notation = (typeof NOTATIONS)[number]

export interface ListingLine {
  readonly bytes: readonly number[]
  readonly comment: Message
}

function codeComment({ code, char = '' }: UserGlyph): Message {
  return msg('export.codeComment', { code: hexByte(code), char })
}

export function shapeListing(glyphs: readonly UserGlyph[], layout: GlyphLayout): ListingLine[] {
  return glyphs.map((glyph) => ({
    bytes: layout === 'rows' ? glyph.dots : PACKINGS[layout].pack(glyph.dots),
    comment: codeComment(glyph),
  }))
}

/** What a POS program sends to define the glyphs, which are in order of code, and to switch them on. */
export function uploadSteps(dialect: Dialect, glyphs: readonly UserGlyph[], keep: boolean): readonly Step[] {
  const plan = new PlanBuilder(dialect, {})
  uploadGlyphs(plan, glyphs, [], keep)
  plan.send('font', msg('export.switchOn'), plan.supported([{ op: 'useGlyphs', on: true }]))
  return plan.finish().steps
}

/** The steps with their pauses, then the code by which to print each glyph. */
export function commandListing(steps: readonly Step[], glyphs: readonly UserGlyph[]): ListingLine[] {
  return [
    ...steps.map(({ bytes, label, waitMs }) => ({
      bytes: [...bytes],
      comment: waitMs > 0 ? msg('export.thenWait', { label, waitMs }) : label,
    })),
    ...glyphs.map((glyph) => ({ bytes: [], comment: codeComment(glyph) })),
  ]
}

export function printListing(
  lines: readonly ListingLine[],
  notation: Notation,
  translate: Translator,
): string {
  const print = (bytes: readonly number[]): string =>
    notation === 'hex' ? spacedHex(bytes) : `{ ${bytes.map((byte) => `0x${hexByte(byte)}`).join(', ')} },`
  return lines
    .map(({ bytes, comment }) => `${bytes.length > 0 ? `${print(bytes)}  ` : ''}// ${translate(comment)}\n`)
    .join('')
}
