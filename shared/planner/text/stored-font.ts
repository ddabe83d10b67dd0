import type { UserGlyph } from '../../display/glyph'
import { charsetName, type Charset } from '../../display/text/charsets'
import { replacementsFor } from '../../display/text/replacements'
import { lowest, unique } from '../../support/collections'
import { msg, optionHint } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import { lettersToCarry } from '../pos-text/carry-over'
import { changesBetween } from '../pos-text/changes'
import {
  charsToFind,
  explainMissing,
  lackedBy,
  willBeDrawn,
  type FontChoice,
  type FontRequest,
} from './choose-font'
import { builtInCodes, commonFont, fontOfSet, overlaid, type WholeFont } from './fonts'
import type { TextLine } from './lines'

// Stored text is shown in the stored set, and so is the POS program's. This picks the set that changes that text least.

/** These change the least of ASCII. */
const LEAST_DISTURBING: readonly Charset[] = ['usa', 'slavonic', 'russia', 'uk', 'japan']

export interface StoredRequest extends FontRequest {
  /** The lines that the display shows by itself at power-on. */
  readonly atPowerOn: readonly TextLine[]
  readonly asked?: Charset
  /** The display's stored user characters that the profile leaves in place. */
  readonly kept: readonly UserGlyph[]
  /** The codes that the profile defines or deletes. */
  readonly claimed: readonly number[]
}

interface Candidate {
  /** Absent where the text is encoded to suit most sets. */
  readonly charset?: Charset
  readonly font: WholeFont
}

export interface StoredFont extends FontChoice {
  readonly charset?: Charset
  /** On entering the user set: the set that it replaces, and the characters to load for the POS program. */
  readonly former?: Charset
  readonly carried: readonly UserGlyph[]
}

function candidateFor(
  { dialect }: PlanBuilder,
  charset: Charset | undefined,
  { kept }: StoredRequest,
): Candidate {
  return { charset, font: charset ? fontOfSet(dialect.model, charset, kept) : commonFont(dialect.model) }
}

function otherSets(plan: PlanBuilder, request: StoredRequest): Candidate[] {
  const settable = plan.can.charset.values
  return unique([...LEAST_DISTURBING, ...settable])
    .filter((charset) => charset !== 'user' && settable.includes(charset))
    .map((charset) => candidateFor(plan, charset, request))
}

/** The present set while the text can be made to fit it; otherwise one that lacks the least, and changes the least. */
function bestSet(plan: PlanBuilder, request: StoredRequest): Candidate {
  const chars = charsToFind(request)
  const present = candidateFor(plan, plan.memory.before.charset, request)
  const lacking = ({ font }: Candidate): number => lackedBy(font, chars).length
  // Drawing spares the POS program's text only where the set is known. A hidden character is always drawn again.
  const unmet = lackedBy(present.font, chars).filter(
    (char) =>
      !present.charset ||
      (!willBeDrawn(plan, request.missing, present.font, char) &&
        builtInCodes(present.font, char).length === 0),
  )
  if (unmet.length === 0 || request.missing === 'replace-always') return present

  const others = otherSets(plan, request)
  const fewest = Math.min(...others.map(lacking))
  const better = others.filter((other) => fewest < unmet.length && lacking(other) === fewest)
  const harm = ({ font }: Candidate): number =>
    present.charset ? changesBetween(present.font, font).length : 0
  return lowest(better, harm) ?? present
}

function needsUserSet(plan: PlanBuilder, { font }: Candidate, request: StoredRequest): boolean {
  const { atPowerOn: lines, glyphs, missing } = request
  const lacked = lackedBy(font, charsToFind({ lines, glyphs }))
  const standIns = missing === 'refuse' ? [] : lacked.flatMap(replacementsFor)
  const isShown = (char: string): boolean =>
    standIns.includes(char) || lines.some(({ chars }) => chars.includes(char))
  return (
    glyphs.some(({ char }) => char && isShown(char)) ||
    lacked.some((char) => willBeDrawn(plan, missing, font, char))
  )
}

function enterUserSet(
  plan: PlanBuilder,
  former: Charset | undefined,
  request: StoredRequest,
): Omit<StoredFont, 'whyMissing'> {
  const { model } = plan.dialect
  const { kept, claimed } = request
  const user = fontOfSet(model, 'user', kept)
  if (!former || former === 'user') return { charset: 'user', font: user, carried: [] }
  const carried = lettersToCarry(fontOfSet(model, former), user).filter(
    ({ code }) => plan.can.glyphCodes.includes(code) && !claimed.includes(code),
  )
  return { charset: 'user', font: { ...user, overlay: overlaid(kept, carried) }, former, carried }
}

export function chooseStoredFont(plan: PlanBuilder, request: StoredRequest): StoredFont {
  const { asked } = request
  const isFixed = asked !== undefined && asked !== 'user'
  const best = isFixed ? candidateFor(plan, asked, request) : bestSet(plan, request)
  const whyMissing: StoredFont['whyMissing'] = (char) =>
    explainMissing(plan, asked ? [] : otherSets(plan, request).map(({ font }) => font), char)
  if (asked !== 'user' && !needsUserSet(plan, best, request)) return { ...best, carried: [], whyMissing }

  if (isFixed)
    plan.refuse(
      'needs-user-set',
      msg('text.needsUserSet', { charset: charsetName(asked), option: optionHint('user') }),
    )
  // Where the display's set is not known, the one that suits the text is the likeliest.
  return { ...enterUserSet(plan, plan.memory.before.charset ?? best.charset, request), whyMissing }
}
