import type { Action } from '../../commands/actions'
import { fontGlyph } from '../../display/font/font'
import type { UserGlyph } from '../../display/glyph'
import { characterAt } from '../../display/text/charsets'
import { span } from '../../support/collections'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Content } from '../content'
import { fontOfSet } from '../text/fonts'
import type { Selection } from '../pos-text/selector'

function neighbourRuns(glyphs: readonly UserGlyph[], shareCommand: boolean): UserGlyph[][] {
  const runs: UserGlyph[][] = []
  for (const glyph of glyphs) {
    const run = runs.at(-1)
    if (shareCommand && run?.at(-1)?.code === glyph.code - 1) run.push(glyph)
    else runs.push([glyph])
  }
  return runs
}

/** Where each definition discards the last, one command must span all the codes. Those between keep their look. */
function gapFillers(
  { dialect, memory }: PlanBuilder,
  glyphs: readonly UserGlyph[],
  needed?: Content['needed'],
): UserGlyph[] {
  const codes = glyphs.map(({ code }) => code)
  const font = fontOfSet(dialect.model, memory.before.charset)
  return span(Math.min(...codes), Math.max(...codes))
    .filter((code) => !codes.includes(code))
    .map((code) => ({ code, dots: fontGlyph(needed?.get(code) ?? characterAt(font, code) ?? ' ') ?? [] }))
}

function storeGlyphs(plan: PlanBuilder): void {
  const { needsPrinterSelected, needsOptionalMemory } = plan.dialect.row('storeGlyphs') ?? {}
  const label = msg('step.storeGlyphs')
  if (needsPrinterSelected) plan.send('prepare', label, [{ op: 'select', device: 'both' }])
  plan.send('glyphs', label, [{ op: 'storeGlyphs' }])
  if (needsPrinterSelected) plan.send('prepare', label, [{ op: 'select', device: 'display' }])
  if (needsOptionalMemory) plan.warn('glyphs', msg('model.optionalMemory', plan.target))
}

/** With `keep`, the characters are made to survive power-off where the display can do that. */
export function uploadGlyphs(
  plan: PlanBuilder,
  glyphs: readonly UserGlyph[],
  deletions: readonly number[],
  keep: boolean,
  needed?: Content['needed'],
): void {
  if (glyphs.length === 0 && deletions.length === 0) return
  const { dialect, can } = plan
  const byCommand = keep && can.glyphsKept === 'by-command'

  // The store command saves the whole set, so those that the profile leaves out are loaded first.
  if (byCommand) plan.send('prepare', msg('step.restoreGlyphs'), [{ op: 'restoreGlyphs' }])
  plan.send(
    'glyphs',
    msg('step.deleteGlyphs', { count: deletions.length }),
    deletions.map((code): Action => ({ op: 'deleteGlyph', code })),
  )

  const shareCommand =
    dialect.row('defineGlyphs')?.parts.some((part) => part.kind === 'glyphs' && part.lastCodeByte) ?? false
  const forgets = glyphs.length > 0 && dialect.row('defineGlyphs')?.resets?.includes('glyphs')
  const fillers = forgets ? gapFillers(plan, glyphs, needed) : []
  const whole = [...glyphs, ...fillers].sort((a, b) => a.code - b.code)
  const definitions = neighbourRuns(whole, shareCommand).map((run): Action => ({
    op: 'defineGlyphs',
    first: run[0]?.code ?? 0,
    glyphs: run.map(({ dots }) => dots),
  }))
  plan.send('glyphs', msg('step.defineGlyphs', { count: glyphs.length }), definitions)
  plan.send(
    'prepare',
    msg('step.deleteGlyphs', { count: fillers.length }),
    plan.supported(fillers.map(({ code }) => ({ op: 'deleteGlyph', code }))),
  )
  if (forgets) plan.warn('glyphs', msg('warn.glyphsDiscarded', plan.target))
  if (byCommand) storeGlyphs(plan)
  if (keep && glyphs.length > 0 && can.glyphsKept === 'until-power-off')
    plan.warn('glyphs', msg('warn.glyphsLost', plan.target))
}

/** Where user characters stay on, takes those that only the text needed out of RAM. Gives the ones that remain. */
export function unloadGlyphs(
  plan: PlanBuilder,
  { glyphs, loadedGlyphs, keepsGlyphsOn }: Pick<Content, 'glyphs' | 'loadedGlyphs' | 'keepsGlyphsOn'>,
  { glyphsOn }: Selection,
): readonly UserGlyph[] {
  if (!glyphsOn || glyphs.length === 0 || keepsGlyphsOn || plan.can.glyphsKept === 'at-once')
    return loadedGlyphs
  const label = msg('step.putBack')
  const { resting } = plan
  if (resting?.overlay && plan.dialect.has('restoreGlyphs')) {
    plan.send('unload', label, [{ op: 'restoreGlyphs' }])
    return resting.overlay
  }
  if (!plan.can.deletesGlyphs) return loadedGlyphs
  const codes = glyphs
    .map(({ code }) => code)
    .filter((code) => !resting?.overlay?.some((glyph) => glyph.code === code))
  plan.send(
    'unload',
    label,
    codes.map((code): Action => ({ op: 'deleteGlyph', code })),
  )
  return loadedGlyphs.filter(({ code }) => !codes.includes(code))
}
