import type { GlyphLayout } from '../display/glyph-packing'
import { pageName } from '../display/text/code-pages'

export type Scalar = number | string | boolean

/** One byte. `values[byte]` is what it means; a gap is out of range. */
export interface ByteArgument<Field extends string = string> {
  readonly kind: 'byte'
  readonly field: Field
  readonly values: readonly (Scalar | undefined)[]
  /** Whether the values are an even run of numbers, rather than a list of choices. */
  readonly isRange: boolean
}

/** A number in ASCII digits. */
export interface DigitsArgument<Field extends string = string> {
  readonly kind: 'digits'
  readonly field: Field
  readonly min: number
  readonly max: number
  /** How many digits there always are. Without it, the number ends at the first byte that is no digit. */
  readonly width?: 2
}

/** Character codes from 20 up. Always a command's last part. */
export interface TextArgument {
  readonly kind: 'text'
  readonly field: 'codes'
  readonly max: number
  /** Without one, there are always `max` codes. */
  readonly terminator?: number
  /** A control code that may stand within the text, and splits it into parts. */
  readonly separator?: number
}

/** Dot patterns for the codes from the `first` argument on. */
export interface GlyphsArgument {
  readonly kind: 'glyphs'
  readonly field: 'glyphs'
  /** Whether a byte gives the last code, so that one command holds several glyphs. */
  readonly lastCodeByte: boolean
  readonly widthByte: boolean
  /** The fewest columns that a width byte may announce. */
  readonly minWidth: number
  readonly layout: GlyphLayout
}

export interface Literal {
  readonly kind: 'literal'
  readonly byte: number
}

export type Argument = ByteArgument | DigitsArgument | TextArgument | GlyphsArgument
export type Part = Argument | Literal

export const CR = 0x0d

export function literal(byte: number): Literal {
  return { kind: 'literal', byte }
}

/** The numbers `min` to `max`, sent as the bytes from `firstByte` on; `unit` scales them, as to milliseconds. */
export function range<Field extends string>(
  field: Field,
  min: number,
  max: number,
  { firstByte = min, unit = 1 } = {},
): ByteArgument<Field> {
  const values: number[] = []
  for (let value = min; value <= max; value++) values[firstByte + value - min] = value * unit
  return { kind: 'byte', field, values, isRange: true }
}

/** Choices numbered from `firstByte`; `undefined` skips a number. */
export function listed<Field extends string>(
  field: Field,
  firstByte: number,
  choices: readonly (Scalar | undefined)[],
): ByteArgument<Field> {
  return { kind: 'byte', field, values: [...new Array<undefined>(firstByte), ...choices], isRange: false }
}

export function choice<Field extends string>(
  field: Field,
  choices: Readonly<Record<number, Scalar>>,
): ByteArgument<Field> {
  const values: Scalar[] = []
  for (const [byte, value] of Object.entries(choices)) values[Number(byte)] = value
  return { kind: 'byte', field, values, isRange: false }
}

/** Choices sent as ASCII letters. */
export function lettered<Field extends string>(
  field: Field,
  choices: Record<string, Scalar>,
): ByteArgument<Field> {
  return choice(
    field,
    Object.fromEntries(Object.entries(choices).map(([letter, value]) => [letter.charCodeAt(0), value])),
  )
}

export function onOff(): ByteArgument<'on'> {
  return listed('on', 0, [false, true])
}

export function twoDigits<Field extends string>(
  field: Field,
  min: number,
  max: number,
): DigitsArgument<Field> {
  return { kind: 'digits', field, min, max, width: 2 }
}

/** As many digits as the number needs; leading zeros are understood. */
export function decimal<Field extends string>(field: Field, min: number, max: number): DigitsArgument<Field> {
  return { kind: 'digits', field, min, max }
}

export function countedText(length: number): TextArgument {
  return { kind: 'text', field: 'codes', max: length }
}

export function text(max: number, terminator = CR): TextArgument {
  return { kind: 'text', field: 'codes', max, terminator }
}

export function glyphs(shape: Partial<GlyphsArgument> = {}): GlyphsArgument {
  return {
    kind: 'glyphs',
    field: 'glyphs',
    lastCodeByte: false,
    widthByte: false,
    minWidth: 0,
    layout: 6,
    ...shape,
  }
}

/** A value as the manuals write it. */
export function valueName(field: string, value: unknown): string {
  return field === 'page' ? pageName(String(value)) : String(value)
}

/** The bytes that an argument accepts, each with its meaning. */
export function optionsOf(argument: ByteArgument): { byte: number; value: Scalar }[] {
  return argument.values.flatMap((value, byte) => (value === undefined ? [] : [{ byte, value }]))
}
