import * as z from 'zod'
import { CURSOR_SHAPES, DISPLAY_MODES } from '../commands/actions'
import { PARITIES } from '../display/line-settings'
import { CHARSETS } from '../display/text/charsets'
import { ALIGNMENTS, MISSING_RULES, PROFILE_FORMAT, PROFILE_VERSION, USB_MODES } from './constants'

// The shape of a profile. Whether a model can do what one asks is the planner's question.

/** More than any model has. */
const MOST_LAYERS = 32

const screen = z.array(z.string(), 'shape.lines').min(1).max(2)
const code = z.int().min(0).max(0xff)

export const glyphSchema = z.strictObject({
  code,
  char: z.string().optional(),
  rows: z
    .array(z.string().regex(/^[#.]{5}$/, 'shape.dotRow'))
    .min(7)
    .max(8),
})

export const pagesSchema = z.record(z.string(), z.string('pages.notText'))

export const quirksSchema = z.strictObject({
  glyphTopBit: z.literal([0, 6]).optional(),
  glyphWidthByte: z.boolean().optional(),
  pages: pagesSchema.optional(),
})

export const profileSchema = z.strictObject({
  format: z.literal(PROFILE_FORMAT),
  version: z.literal(PROFILE_VERSION),
  model: z.string().max(100),
  commandSet: z.string().max(100).optional(),
  welcome: screen.optional(),
  screen: screen.optional(),
  align: z.enum(ALIGNMENTS).optional(),
  missing: z.enum(MISSING_RULES).optional(),
  glyphs: z.array(glyphSchema).max(256).optional(),
  deleteGlyphs: z.array(code).max(256).optional(),
  layers: z.array(screen.nullable()).max(MOST_LAYERS).optional(),
  animation: z
    .strictObject({
      layers: z.array(z.int().min(1)).min(1).max(MOST_LAYERS),
      periodMs: z.number().optional(),
      effect: z.literal([1, 2, 3]).optional(),
    })
    .optional(),
  marquee: z.strictObject({ text: z.string(), once: z.boolean().optional() }).optional(),
  blinkMs: z.number().optional(),
  settings: z
    .strictObject({
      baud: z.int().optional(),
      parity: z.enum(PARITIES).optional(),
      charset: z.enum(CHARSETS).optional(),
      commandSet: z.string().max(100).optional(),
      brightness: z.int().min(1).max(4).optional(),
      cursor: z.enum(CURSOR_SHAPES).optional(),
      displayMode: z.enum(DISPLAY_MODES).optional(),
      usbMode: z.enum(USB_MODES).optional(),
    })
    .optional(),
  quirks: quirksSchema.optional(),
})
