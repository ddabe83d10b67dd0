import type { Action } from '../../commands/actions'
import type { UserGlyph } from '../../display/glyph'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'

function neighbourRuns(glyphs: readonly UserGlyph[], shareCommand: boolean): UserGlyph[][] {
  const runs: UserGlyph[][] = []
  for (const glyph of glyphs) {
    const run = runs.at(-1)
    if (shareCommand && run?.at(-1)?.code === glyph.code - 1) run.push(glyph)
    else runs.push([glyph])
  }
  return runs
}

/** `glyphs` are in order of code. With `keep`, they are made to survive power-off where the display can do that. */
export function uploadGlyphs(
  plan: PlanBuilder,
  glyphs: readonly UserGlyph[],
  deletions: readonly number[],
  keep: boolean,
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
  const definitions = neighbourRuns(glyphs, shareCommand).map((run): Action => ({
    op: 'defineGlyphs',
    first: run[0]?.code ?? 0,
    glyphs: run.map(({ dots }) => dots),
  }))
  plan.send('glyphs', msg('step.defineGlyphs', { count: glyphs.length }), definitions)
  if (byCommand) plan.send('glyphs', msg('step.storeGlyphs'), [{ op: 'storeGlyphs' }])
  if (keep && glyphs.length > 0 && can.glyphsKept === 'until-power-off')
    plan.warn('glyphs', msg('warn.glyphsLost', plan.target))
}
