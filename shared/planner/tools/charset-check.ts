import { CELLS, SPACE, padded } from '../../display/geometry'
import type { Glyph, UserGlyph } from '../../display/glyph'
import type { Charset } from '../../display/text/charsets'
import type { Model } from '../../models/model'
import { cached, keysOf } from '../../support/collections'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { drawReports } from '../hid/report-steps'
import type { Plan, PlanContext } from '../plan'
import { drawScreen } from '../serial/drawing'
import { clearEffects, takeControl } from '../serial/recovery'
import { fontOfSet } from '../text/fonts'
import { dotsOf, shownAt } from '../pos-text/changes'

// A serial display cannot say which character set it has stored, but a person can see it.

/** Five codes that national sets replace, and one that every page is trusted at and fills differently. */
const TELLING_CODES = [0x23, 0x24, 0x40, 0x5b, 0x7b, 0xa6]

/** What the check looks like in one stored set. */
export interface CharsetAnswer {
  readonly charset: Charset
  /** The other sets that look the same. */
  readonly alike: readonly Charset[]
  /** The characters, for where no picture can be shown. */
  readonly text: string
  readonly dots: readonly Glyph[]
}

/** Resets the display to its stored set, where a command does that, and shows the codes in it. Nothing is selected or stored. */
export function planCharsetCheck(plan: PlanBuilder): Plan {
  const screen = padded(
    TELLING_CODES.flatMap((code) => [code, SPACE]),
    CELLS,
    SPACE,
  )
  const { can, context, dialect } = plan
  const overHid = context.channel === 'hid'
  const canReset = !overHid && dialect.has('initialise')
  if (!canReset && can.nationals.length + can.pages.length > 0)
    plan.warn('charset', msg('charsetCheck.restartFirst'))
  if (overHid) {
    drawReports(plan, screen)
  } else {
    takeControl(plan)
    clearEffects(plan, canReset)
    plan.send('draw', msg('step.draw'), drawScreen(dialect, screen))
  }
  return plan.finish({ screen })
}

function answerFor(model: Model, charset: Charset, glyphs?: readonly UserGlyph[]): CharsetAnswer {
  const shown = TELLING_CODES.map((code) => shownAt(fontOfSet(model, charset, glyphs), code))
  return { charset, alike: [], text: shown.map(({ char }) => char ?? '?').join(' '), dots: shown.map(dotsOf) }
}

/** One answer for each picture; none for a fixed ROM. Of sets that look alike, the remembered one is taken. */
export function charsetAnswers(
  model: Model,
  { charset: remembered, storedGlyphs }: PlanContext = {},
): CharsetAnswer[] {
  const byPicture = new Map<string, CharsetAnswer[]>()
  for (const charset of keysOf(model.charsets)) {
    const answer = answerFor(model, charset, storedGlyphs)
    cached(byPicture, answer.dots.join(' '), () => []).push(answer)
  }
  return [...byPicture.values()].flatMap((same) => {
    const charsets = same.map(({ charset }) => charset)
    const taken = same.find(({ charset }) => charset === remembered?.value) ?? same[0]
    return taken ? [{ ...taken, alike: charsets.filter((charset) => charset !== taken.charset) }] : []
  })
}
