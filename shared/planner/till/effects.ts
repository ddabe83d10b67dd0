import type { UserGlyph } from '../../display/glyph'
import type { Charset } from '../../display/text/charsets'
import { pageName } from '../../display/text/code-pages'
import { cached } from '../../support/collections'
import { hexByte } from '../../support/hex'
import { msg, optionHint, type Message } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { TillEffect } from '../plan'
import { charsetName, isSureOf, variesWithSet } from '../stored-charset'
import { FIRST_PAGE_CODE, factoryCharset, fontOfSet, restingFont, type WholeFont } from '../text/fonts'
import { changesBetween, isLineDrawing, type CodeChange, type Shown } from './changes'
import type { Selection } from './selector'

// Names what a plan does to the text that the till sends.

const MOST_PAIRS = 12
const NAMELESS = '▯'

/** How a plan leaves the display. */
export interface Aftermath {
  /** The set that it stores or asks for. */
  readonly charset?: Charset
  /** The set that the display was taken to have, where that is not known. */
  readonly likelyFormer?: Charset
  /** The user characters that outlast the power. */
  readonly storedGlyphs: readonly UserGlyph[]
  /** The built-in characters that its text needs, by code. */
  readonly needed?: ReadonlyMap<number, string>
  /** What stays selected, and the user characters that the switch then shows. */
  readonly selected?: Selection
  readonly loadedGlyphs?: readonly UserGlyph[]
}

const LETTER_OR_CURRENCY = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Katakana}\p{Sc}]/u

/** ASCII first, as every till sends it; line drawing last. */
function rarity({ code, before }: CodeChange): number {
  if (code < FIRST_PAGE_CODE) return 0
  if (isLineDrawing(before)) return 3
  return LETTER_OR_CURRENCY.test(before.char ?? '') ? 1 : 2
}

function nameOf({ char }: Shown, code: number): string {
  return char === undefined ? NAMELESS : char.replace(/[\s\p{C}]/u, `${hexByte(code)}h`)
}

function listOf(changes: readonly CodeChange[]): Message {
  const pairs = changes
    .slice(0, MOST_PAIRS)
    .map(
      ({ code, before, after }) =>
        `${nameOf(before, code)} → ${after.char === before.char ? NAMELESS : nameOf(after, code)}`,
    )
  const others = changes.slice(MOST_PAIRS).map(({ code, before }) => nameOf(before, code))
  return msg('till.list', { pairs: pairs.join(', '), count: others.length, others: others.join(' ') })
}

interface Difference {
  readonly changes: readonly CodeChange[]
  readonly list: Message
}

/** A rollout asks about the same two sets for every row. */
const differences = new WeakMap<WholeFont, WeakMap<WholeFont, Difference>>()

function named(
  plan: PlanBuilder,
  lasts: TillEffect['lasts'],
  before: WholeFont,
  after: WholeFont,
): TillEffect[] {
  const { changes, list } = cached(
    cached(differences, before, () => new WeakMap<WholeFont, Difference>()),
    after,
    () => {
      const found = changesBetween(before, after).sort((a, b) => rarity(a) - rarity(b))
      return { changes: found, list: listOf(found) }
    },
  )
  if (changes.length === 0) return []
  plan.warn('till', msg(lasts === 'for-good' ? 'till.forGood' : 'till.untilPowerOff', { list }))
  return [{ lasts, before, after, changes }]
}

function lastingEffect(plan: PlanBuilder, { charset, likelyFormer, storedGlyphs }: Aftermath): TillEffect[] {
  const { model } = plan.dialect
  const { charset: present, storedGlyphs: formerGlyphs } = plan.context
  if (!charset && present !== 'user') return []
  const former = present ?? likelyFormer ?? factoryCharset(model)
  const effects = named(
    plan,
    'for-good',
    fontOfSet(model, former, formerGlyphs),
    fontOfSet(model, charset ?? present, storedGlyphs),
  )
  if (!present && former)
    plan.warn('unknown-set', msg('warn.formerSetUnknown', { charset: charsetName(former) }))
  return effects
}

function temporaryEffect(plan: PlanBuilder, aftermath: Aftermath): TillEffect[] {
  const { model } = plan.dialect
  const { charset = plan.context.charset, storedGlyphs, loadedGlyphs, selected = {} } = aftermath
  const resting = restingFont(model, charset, storedGlyphs)
  // Of an unknown set, only what the user characters hide can be named.
  const before = resting ?? model.factoryRepertoire
  const { national = before.national, page = before.page } = resting ? selected : {}
  const isOn = selected.glyphsOn ?? resting?.overlay !== undefined
  const now = { national, page, overlay: isOn ? loadedGlyphs : undefined }
  const effects = Object.keys(selected).length > 0 ? named(plan, 'until-power-off', before, now) : []
  // No change can be named on a page whose table is not known.
  if (before.page === 'unknown' && page !== 'unknown')
    plan.warn('till', msg('warn.ownPageLeft', { page: pageName(page) }))
  if (resting) return effects

  if (selected.national ?? selected.page)
    plan.warn('unknown-set', msg('warn.notPutBack', { option: optionHint('--charset') }))
  else if (selected.glyphsOn !== undefined && model.charsets.user)
    plan.warn('glyphs', msg('warn.switchNotPutBack'))
  return effects
}

/** What is named, kept and put back is right only for the display that the set is remembered of. */
function noteRememberedSet(plan: PlanBuilder, { charset, needed }: Aftermath): void {
  const present = plan.context.charset
  if (!present || isSureOf(plan, present) || charset === present) return
  const note = msg('warn.setRemembered', { charset: charsetName(present), option: optionHint('--charset') })
  if (charset) plan.warn('unknown-set', note)
  else if ([...(needed?.keys() ?? [])].some(variesWithSet)) plan.warn('remembered', note)
}

/** Warns of every change to the till's text, and gives them for the review to picture. */
export function nameTillEffects(plan: PlanBuilder, aftermath: Aftermath): TillEffect[] {
  const effects = [...lastingEffect(plan, aftermath), ...temporaryEffect(plan, aftermath)]
  noteRememberedSet(plan, aftermath)
  return effects
}
