import type { UserGlyph } from '../../display/glyph'
import type { Charset } from '../../display/text/charsets'
import { whyGlyphsAreLost } from '../../models/features'
import type { Profile } from '../../profile/profile'
import { hexByte } from '../../support/hex'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Intent } from '../job'
import { askedCharset, charsetToStore, restsOnSet, variesWithSet } from '../stored-charset'
import { loadedFromStore } from '../stored-glyphs'
import { carriedAmong } from '../pos-text/carry-over'
import { isFromFont } from '../pos-text/changes'
import type { Selection } from '../pos-text/selector'
import { charsToFind, chooseTemporaryFont } from './choose-font'
import { TextEncoder } from './encoder'
import { overlaid, type Selectable } from './fonts'
import type { TextLine } from './lines'
import { chooseStoredFont } from './stored-font'

// Stored text and text that lasts until power-off are encoded apart, so that the second never chooses the stored set.

export interface TextRequest {
  readonly profile: Profile
  readonly intent: Intent
  readonly selectable: Selectable
  readonly glyphs: readonly UserGlyph[]
  readonly deletions: readonly number[]
}

export interface EncodedText {
  readonly encoder: TextEncoder
  /** What must be selected while it is drawn. */
  readonly selection: Selection
  /** The user characters to define for it. */
  readonly glyphs: readonly UserGlyph[]
}

export interface StoredText extends EncodedText {
  /** The set to store or switch to. */
  readonly charset?: Charset
}

function claimedCodes({ glyphs, deletions }: TextRequest): number[] {
  return [...deletions, ...glyphs.map(({ code }) => code)]
}

/** The stored user characters that the profile leaves in place. Text may use them as letters, but not by an old name. */
function keptGlyphs({ memory }: PlanBuilder, request: TextRequest): UserGlyph[] {
  const { profile } = request
  const claimed = claimedCodes(request)
  return memory.before.glyphs
    .filter(({ code }) => !claimed.includes(code))
    .map((glyph) => (profile.missing === 'draw' || isFromFont(glyph) ? glyph : { ...glyph, char: undefined }))
}

/** Outside the user set, stored characters are off at power-on, but the switch may have been left on, or be needed. */
function switchFor(
  plan: PlanBuilder,
  encoder: TextEncoder,
  needsGlyphs: boolean,
  loaded: readonly UserGlyph[],
): boolean | undefined {
  const hidden = [...encoder.needed].filter(([code]) => loaded.some((glyph) => glyph.code === code))
  if (!needsGlyphs) return hidden.length > 0 ? false : undefined
  for (const [code, char] of hidden) plan.warn('text', msg('warn.hidden', { char, code: hexByte(code) }))
  return true
}

export function encodeStoredText(
  plan: PlanBuilder,
  request: TextRequest,
  lines: readonly TextLine[],
  atPowerOn: readonly TextLine[],
): StoredText {
  const { profile, intent, glyphs } = request
  // A character that is drawn for the welcome message must still be there at power-on.
  const losesGlyphs = atPowerOn.length > 0 && plan.can.glyphsKept === 'until-power-off'
  const missing = losesGlyphs && profile.missing === 'draw' ? 'replace' : (profile.missing ?? 'refuse')
  const storing = intent === 'store'
  const asked = askedCharset(plan, profile.settings?.charset)
  const kept = keptGlyphs(plan, request)
  const claimed = claimedCodes(request)
  const choice = chooseStoredFont(plan, { lines, atPowerOn, glyphs, missing, asked, kept, claimed })
  const encoder = new TextEncoder(plan, { ...choice, glyphs, missing, stored: kept }, lines)
  if (
    losesGlyphs &&
    charsToFind({ lines: atPowerOn, glyphs: [] }).some((char) => glyphs.some((glyph) => glyph.char === char))
  )
    plan.refuse('needs-user-set', whyGlyphsAreLost(plan.dialect))
  const charset = storing ? charsetToStore(plan, choice, encoder, asked !== undefined) : undefined

  // A display that is only remembered to be in the user set may be another, whose POS program needs the letters too.
  const isAgain = charset === 'user' && plan.memory.before.charset === 'user'
  const forPosProgram = isAgain ? carriedAmong(plan.dialect.model, kept) : storing ? choice.carried : []
  const needsSet = lines.length > 0 && restsOnSet(plan, choice, encoder)
  const inUserSet = choice.charset === 'user'
  const needsGlyphs = encoder.usesGlyphs || (inUserSet && needsSet)
  const loaded = inUserSet
    ? []
    : loadedFromStore(plan, kept, { inUserSet, storesGlyphs: storing && needsGlyphs })
  return {
    encoder,
    selection: {
      ...(needsSet && encoder.selection),
      glyphsOn: switchFor(plan, encoder, needsGlyphs, loaded),
    },
    glyphs: overlaid(forPosProgram, encoder.drawn),
    charset,
  }
}

export function encodeTemporaryText(
  plan: PlanBuilder,
  request: TextRequest,
  lines: readonly TextLine[],
  stored: StoredText,
): EncodedText {
  const { profile, intent, glyphs, selectable } = request
  const { missing = 'refuse' } = profile
  const inForce = stored.charset ?? plan.memory.before.charset ?? profile.settings?.charset
  const inUserSet = inForce === 'user'
  const kept = keptGlyphs(plan, request)
  const loaded = overlaid(
    loadedFromStore(plan, kept, { inUserSet, storesGlyphs: intent === 'store' }),
    stored.glyphs,
  )
  const hasSwitch = plan.context.channel === 'hid' || plan.dialect.has('useGlyphs')
  const isAlwaysOn = glyphs.length > 0 || (!hasSwitch && loaded.length > 0)
  const choice = chooseTemporaryFont(plan, {
    lines,
    glyphs,
    missing,
    selectable,
    inForce,
    loaded,
    isAlwaysOn,
  })
  const reserved = [...stored.encoder.needed.keys(), ...stored.glyphs.map(({ code }) => code)]
  const encoder = new TextEncoder(plan, { ...choice, glyphs, missing, stored: kept, reserved }, lines)

  // Plain text leaves the switch as the POS program has it. User characters seldom lie over plain letters.
  const mayBeHidden = (code: number): boolean =>
    variesWithSet(code) || loaded.some((glyph) => glyph.code === code)
  const needsGlyphsOff = [...encoder.needed.keys()].some(mayBeHidden)
  const glyphsOn = glyphs.length > 0 || encoder.usesGlyphs || (needsGlyphsOff ? false : undefined)
  return { encoder, selection: { ...encoder.selection, glyphsOn }, glyphs: encoder.drawn }
}
