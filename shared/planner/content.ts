import { COLUMNS, SPACE, padded } from '../display/geometry'
import type { UserGlyph } from '../display/glyph'
import { msg } from '../support/messages/message'
import type { Alignment, Profile } from '../profile/profile'
import type { PlaceholderValues } from '../display/text/placeholders'
import type { PlanBuilder } from './builder'
import { readDeletions, readGlyphs } from './glyph-checks'
import { chooseFont } from './text/choose-font'
import { TextEncoder } from './text/encoder'
import type { Font, Selectable } from './text/fonts'
import { readLine, readScreen, type TextLine } from './text/lines'

/** The 40 codes of a full screen. */
export type ScreenCodes = readonly number[]

/** A profile's text and characters, checked and encoded: what is to be sent, but not yet how. */
export interface Content {
  readonly font: Font
  readonly usesNationalSet: boolean
  readonly usesPage: boolean
  /** The built-in characters that the text needs, by code. */
  readonly needed: ReadonlyMap<number, string>
  readonly glyphs: readonly UserGlyph[]
  readonly deletions: readonly number[]
  readonly welcome?: ScreenCodes
  readonly screen?: ScreenCodes
  readonly layers: ReadonlyMap<number, ScreenCodes>
  readonly marquee?: readonly number[]
}

function aligned(codes: readonly number[], alignment: Alignment): number[] {
  if (alignment === 'left') return padded(codes, COLUMNS, SPACE)
  const isInk = (code: number): boolean => code !== SPACE
  const ink = codes.slice(Math.max(codes.findIndex(isInk), 0), codes.map(isInk).lastIndexOf(true) + 1)
  const margin = Math.floor((COLUMNS - ink.length) / (alignment === 'centre' ? 2 : 1))
  return padded([...padded([], margin, SPACE), ...ink], COLUMNS, SPACE)
}

function readLayers(
  plan: PlanBuilder,
  { layers = [] }: Profile,
  values: PlaceholderValues,
): Map<number, TextLine[]> {
  const read = new Map<number, TextLine[]>()
  if (layers.some(Boolean) && plan.can.layers === 0) {
    plan.lacks('layers')
    return read
  }
  layers.forEach((lines, index) => {
    const layer = index + 1
    if (lines && layer > plan.can.layers)
      plan.refuse('motion', msg('layers.tooMany', { ...plan.target, layer, count: plan.can.layers }))
    else if (lines) read.set(layer, readScreen(plan, lines, values, { section: 'layer', layer }))
  })
  return read
}

export function readContent(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  selectable: Selectable = plan.can,
): Content {
  const { can } = plan
  if (profile.welcome && can.welcome === 'none') plan.lacks('welcome')
  if (profile.marquee && can.marqueeLength === 0) plan.lacks('marquee')

  const ownGlyphs = readGlyphs(plan, profile)
  const welcome =
    profile.welcome && can.welcome !== 'none'
      ? readScreen(plan, profile.welcome, values, { section: 'welcome' })
      : undefined
  const screen = profile.screen && readScreen(plan, profile.screen, values, { section: 'screen' })
  const layers = readLayers(plan, profile, values)
  const marquee =
    profile.marquee && can.marqueeLength > 0
      ? readLine(plan, profile.marquee.text, values, { section: 'marquee', row: 1 }, can.marqueeLength)
      : undefined

  const lines = [welcome, screen, ...layers.values(), marquee].flatMap((block) => block ?? [])
  const atPowerOn = welcome ?? (can.welcome === 'layer-1' ? layers.get(1) : undefined) ?? []
  const choice = chooseFont(plan, { profile, glyphs: ownGlyphs, lines, atPowerOn, selectable })
  const encoder = new TextEncoder(
    plan,
    { ...choice, glyphs: ownGlyphs, missing: profile.missing ?? 'refuse' },
    lines,
  )
  const encode = (block: TextLine[]): ScreenCodes =>
    block.flatMap((line) => aligned(encoder.codesOf(line), profile.align ?? 'left'))

  const glyphs = [...ownGlyphs, ...encoder.drawn].sort((a, b) => a.code - b.code)
  return {
    font: choice.font,
    usesNationalSet: encoder.usesNationalSet,
    usesPage: encoder.usesPage,
    needed: encoder.needed,
    glyphs,
    deletions: readDeletions(plan, profile),
    welcome: welcome && encode(welcome),
    screen: screen && encode(screen),
    layers: new Map([...layers].map(([layer, block]) => [layer, encode(block)])),
    marquee: marquee && encoder.codesOf(marquee),
  }
}
