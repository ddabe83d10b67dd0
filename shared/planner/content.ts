import { BOTH_ROWS, COLUMNS, SPACE, padded, rowSlice } from '../display/geometry'
import type { UserGlyph } from '../display/glyph'
import { msg } from '../support/messages/message'
import type { Alignment, Profile } from '../profile/profile'
import type { Charset } from '../display/text/charsets'
import type { PlaceholderValues } from '../display/text/placeholders'
import type { PlanBuilder } from './builder'
import { readDeletions, readGlyphs } from './glyph-checks'
import type { Intent } from './job'
import type { StoredLine } from './memory'
import type { Plan } from './plan'
import { glyphsInRam } from './stored-glyphs'
import { encodeStoredText, encodeTemporaryText, type EncodedText } from './text/encode-texts'
import { overlaid, type Selectable } from './text/fonts'
import { readLine, readScreen, type TextLine } from './text/lines'
import { nameLastingEffects } from './pos-text/for-good'
import { nameTemporaryEffects, type LeftSelected } from './pos-text/until-power-off'
import type { Selection } from './pos-text/selector'

/** The 40 codes of a full screen. */
export type ScreenCodes = readonly number[]

/** A profile's text and characters, checked and encoded: what is to be sent, but not yet how. */
export interface Content {
  /** The set to store or switch to. */
  readonly charset?: Charset
  /** What must be selected while each kind of text is drawn. */
  readonly selections: Readonly<Record<'welcome' | 'layers' | 'temporary', Selection>>
  /** The profile's own user characters are written for the POS program to use, so they stay on. */
  readonly keepsGlyphsOn: boolean
  /** The built-in characters that the text needs, by code. */
  readonly needed: ReadonlyMap<number, string>
  readonly glyphs: readonly UserGlyph[]
  /** Those in working memory once `glyphs` are defined. */
  readonly loadedGlyphs: readonly UserGlyph[]
  readonly deletions: readonly number[]
  readonly welcome?: ScreenCodes
  readonly screen?: ScreenCodes
  readonly layers: ReadonlyMap<number, ScreenCodes>
  readonly marquee?: readonly number[]
}

function aligned(codes: readonly number[], alignment: Alignment): number[] {
  if (alignment === 'left') return padded(codes, COLUMNS, SPACE)
  const isInk = (code: number): boolean => code !== SPACE
  const ink = codes.slice(Math.max(codes.findIndex(isInk), 0), codes.findLastIndex(isInk) + 1)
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

function linesOf({ dialect }: PlanBuilder, screen: ScreenCodes, layer?: number): StoredLine[] {
  const isWelcome = layer === undefined || (layer === 1 && dialect.model.welcomeIsLayerOneIn !== undefined)
  return BOTH_ROWS.map((row) => ({ ...(!isWelcome && { layer }), row, codes: rowSlice(screen, row) }))
}

export function readContent(
  plan: PlanBuilder,
  profile: Profile,
  values: PlaceholderValues,
  intent: Intent,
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

  const deletions = readDeletions(plan, profile)
  const request = { profile, intent, selectable, glyphs: ownGlyphs, deletions }
  const layerLines = [...layers.values()].flat()
  const atPowerOn = welcome ?? (can.welcome === 'layer-1' ? layers.get(1) : undefined) ?? []
  // Where the stored set cannot be changed, layers may use whatever is selected when they are played.
  const layersFollowSet = can.charset.by !== 'nothing' || atPowerOn.length > 0
  const stored = encodeStoredText(
    plan,
    request,
    [...(welcome ?? []), ...(layersFollowSet ? layerLines : [])],
    atPowerOn,
  )
  const temporary = encodeTemporaryText(
    plan,
    request,
    [...(screen ?? []), ...(layersFollowSet ? [] : layerLines), ...(marquee ? [marquee] : [])],
    stored,
  )
  const layerText = layersFollowSet ? stored : temporary
  const encode = ({ encoder }: EncodedText, block: TextLine[]): ScreenCodes =>
    block.flatMap((line) => aligned(encoder.codesOf(line), profile.align ?? 'left'))

  const glyphs = overlaid([...ownGlyphs, ...stored.glyphs], temporary.glyphs).sort((a, b) => a.code - b.code)
  const storing = intent === 'store'
  const welcomeCodes = welcome && encode(stored, welcome)
  const layerCodes = new Map([...layers].map(([layer, block]) => [layer, encode(layerText, block)]))
  const storesGlyphs = storing && can.glyphsKept !== 'until-power-off'
  if (storing) {
    const screens = new Map<number | undefined, ScreenCodes>(layerCodes)
    if (welcomeCodes) screens.set(can.welcome === 'layer-1' ? 1 : undefined, welcomeCodes)
    const lines = [...screens].flatMap(([layer, codes]) => linesOf(plan, codes, layer))
    plan.willStore({ charset: stored.charset, lines, ...(storesGlyphs && { glyphs, deletions }) })
  }
  if (storesGlyphs && glyphs.length > 0 && !(plan.isRestingSure && plan.resting?.overlay))
    plan.warn('glyphs', msg('warn.glyphsOffAtPowerOn'))
  return {
    charset: stored.charset,
    selections: { welcome: stored.selection, layers: layerText.selection, temporary: temporary.selection },
    keepsGlyphsOn: storing && ownGlyphs.length > 0,
    needed: new Map([...temporary.encoder.needed, ...stored.encoder.needed]),
    glyphs,
    loadedGlyphs: glyphsInRam(plan, glyphs),
    deletions,
    welcome: welcomeCodes,
    screen: screen && encode(temporary, screen),
    layers: layerCodes,
    marquee: marquee && temporary.encoder.codesOf(marquee),
  }
}

/** Ends a plan that defines or selects characters, and names what it does to the POS program's text. */
export function finishPlan(
  plan: PlanBuilder,
  { glyphs, needed, screen }: Pick<Plan, 'glyphs' | 'needed' | 'screen'>,
  left: LeftSelected,
): Plan {
  const posText = [...nameLastingEffects(plan), ...nameTemporaryEffects(plan, left)]
  return plan.finish({ glyphs, needed, screen, posText })
}
