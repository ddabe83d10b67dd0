import { CELLS, SPACE, padded } from '../../display/geometry'
import { Emulator } from '../../emulator/emulator'
import { fromArt, type Glyph } from '../../display/glyph'
import { isByColumn } from '../../display/glyph-packing'
import { msg } from '../../support/messages/message'
import { dialectOf, type Quirks, type Target } from '../../models/dialect'
import { hexByte } from '../../support/hex'
import { PlanBuilder } from '../builder'
import { finishPlan } from '../content'
import type { Plan, PlanContext } from '../plan'
import { cutAfterGlyphs, drawScreen } from '../serial/drawing'
import { serialSelector } from '../serial/font-steps'
import { unloadGlyphs, uploadGlyphs } from '../serial/glyph-steps'
import { clearEffects, takeControl } from '../serial/recovery'
import { glyphsInRam } from '../stored-glyphs'

/**
 * A flag on a pole: unlike itself upside down. Its last column is the letter A in either bit order, so a display
 * that takes no width byte is left with a harmless character rather than a control code.
 */
const FLAG = fromArt(['#####', '####.', '###..', '#....', '#....', '#....', '#...#'])

/** Always sent as the manual has it, so that the answer does not depend on an earlier one. */
export function planOrientation({ model, commandSet }: Target, context: PlanContext = {}): Plan {
  const plan = new PlanBuilder(dialectOf({ model, commandSet }), context)
  const code = plan.can.glyphCodes.at(-1)
  if (code === undefined) {
    plan.lacks('glyphs')
    return plan.finish()
  }
  takeControl(plan)
  clearEffects(plan, false)
  const glyphs = [{ code, dots: FLAG }]
  const screen = padded([code, SPACE, code, SPACE, code], CELLS, SPACE)
  const isStored = plan.can.glyphsKept === 'at-once'
  if (isStored) plan.willStore({ glyphs })
  const selector = serialSelector(plan)
  uploadGlyphs(plan, glyphs, [], false)
  selector.select({ glyphsOn: true })
  plan.send('draw', msg('step.draw'), cutAfterGlyphs(drawScreen(plan.dialect, screen), glyphs))
  selector.putBack()
  const { selected } = selector
  const loadedGlyphs = unloadGlyphs(
    plan,
    { glyphs, loadedGlyphs: glyphsInRam(plan, glyphs), keepsGlyphsOn: false },
    selected,
  )
  if (isStored) plan.warn('glyphs', msg('warn.orientationStores', { code: hexByte(code) }))
  return finishPlan(plan, { glyphs }, { selected, loadedGlyphs })
}

export interface OrientationAnswer {
  readonly quirks: Required<Omit<Quirks, 'pages'>>
  readonly dots: Glyph
}

/** What the check looks like on each kind of display that there could be. */
export function orientationAnswers(target: Target): OrientationAnswer[] {
  const { steps } = planOrientation(target)
  const row = dialectOf({ model: target.model, commandSet: target.commandSet }).row('defineGlyphs')
  const format = row?.parts.find((part) => part.kind === 'glyphs')
  if (!format || !isByColumn(format.layout)) return []
  const topBits = format.layout === 6 ? ([6, 0] as const) : ([0, 6] as const)
  return (format.widthByte ? [true, false] : [true]).flatMap((glyphWidthByte) =>
    topBits.map((glyphTopBit) => {
      const quirks = { glyphTopBit, glyphWidthByte }
      const emulator = new Emulator(dialectOf({ ...target, quirks }))
      for (const step of steps) emulator.write(step.bytes)
      return { quirks, dots: emulator.frame().dots[0] ?? [] }
    }),
  )
}
