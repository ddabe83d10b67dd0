import type { TopBit } from '../display/glyph'

export type Scalar = number | string | boolean

/** One byte. `values[byte]` is what it means; a gap is out of range. */
export interface ByteArgument<Field extends string = string> {
  readonly kind: 'byte'
  readonly field: Field
  readonly values: readonly (Scalar | undefined)[]
  /** Whether the values are an even run of numbers, rather than a list of choices. */
  readonly isRange: boolean
}

/** A number as two ASCII digits. */
export interface DigitsArgument<Field extends string = string> {
  readonly kind: 'digits'
  readonly field: Field
  readonly max: number
}

/** Character codes from 20 up, ended by a terminator. Always a command's last part. */
export interface TextArgument {
  readonly kind: 'text'
  readonly field: 'codes'
  readonly max: number
  readonly terminator: number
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
  /** Five column bytes with this bit on top, or eight row bytes. */
  readonly layout: TopBit | 'rows'
}

export interface Literal {
  readonly kind: 'literal'
  readonly byte: number
}

export type Argument = ByteArgument | DigitsArgument | TextArgument | GlyphsArgument
export type Part = Argument | Literal

export const ROW_LAYOUT_HEIGHT = 8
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
  choices: Record<number, Scalar>,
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

export function digits<Field extends string>(field: Field, max: number): DigitsArgument<Field> {
  return { kind: 'digits', field, max }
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

/** The bytes that an argument accepts, each with its meaning. */
export function optionsOf(argument: ByteArgument): { byte: number; value: Scalar }[] {
  return argument.values.flatMap((value, byte) => (value === undefined ? [] : [{ byte, value }]))
}
