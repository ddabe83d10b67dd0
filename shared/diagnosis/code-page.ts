import type { Codes } from '../commands/actions'
import type { Repertoire } from '../display/text/charsets'
import { pageName, type CodePage } from '../display/text/code-pages'
import { decode } from '../emulator/decode'
import { capabilitiesOf } from '../models/capabilities'
import { dialectOf, type Dialect } from '../models/dialect'
import { MODELS } from '../models/registry'
import { cached, lowest, unique } from '../support/collections'
import { spacedHex } from '../support/hex'
import { msg, phrase, type Message } from '../support/messages/message'
import { codesOf } from '../traffic/entry'
import type { Check, Hint } from './hint'
import { foreignWord, isRubbish, oddnessOf } from './oddness'
import { adviceFor } from './page-advice'
import type { Script, Step } from './script'
import { isFailedSelection, pageChoices, shownIn, textSteps, withText, type PageChoice } from './texts'

/** What tills send, the likeliest first. */
const TILL_PAGES: readonly CodePage[] = [
  '437',
  '858',
  '866',
  '852',
  '1252',
  '1251',
  '1250',
  '865',
  '860',
  '863',
  '857',
  '1254',
  '775',
  '1257',
  '737',
  '1253',
  'katakana',
  '862',
  '1255',
]
const RARITY_BY_RANK = 0.005
/** A lone letter of doubtful worth is not enough to go on. */
const LEAST_GAIN = 1.7
const FAULTS_LEFT = 1 / 4
const SAMPLE_CODES = 4096
const LINE_BREAK = 0x0a

/** The text that was sent under one page. */
interface Passage extends PageChoice {
  readonly repertoire: Repertoire
  readonly steps: Step[]
}

function passagesOf(script: Script): Passage[] {
  const choices = pageChoices(script)
  const passages = new Map<string, Passage>()
  const failures = script.steps.filter((step) => isFailedSelection(script, step))
  for (const step of [...textSteps(script), ...failures]) {
    const { repertoire } = step
    const choice = choices.get(step) ?? { isSelected: false }
    const key = `${repertoire.page} ${choice.failed?.bytes?.join()}`
    cached(passages, key, () => ({ ...choice, repertoire, steps: [] })).steps.push(step)
  }
  return [...passages.values()]
}

/** Its different texts, those beyond ASCII first, with a break between them. */
function sampleOf({ steps }: Passage): Codes {
  const texts = [...new Map(steps.map(({ action }) => [codesOf(action).join(), codesOf(action)])).values()]
  const isForeign = (codes: Codes): boolean => codes.some((code) => code >= 0x80)
  return [...texts.filter(isForeign), ...texts.filter((codes) => !isForeign(codes))]
    .flatMap((codes) => [...codes, LINE_BREAK])
    .slice(0, SAMPLE_CODES)
}

/** The displays on which these bytes select a page. */
function selectedElsewhere(bytes: Uint8Array): { page: CodePage; dialect: Dialect }[] {
  return MODELS.flatMap(({ id: model, commandSets }) =>
    commandSets.flatMap(({ id: commandSet }) => {
      const dialect = dialectOf({ model, commandSet })
      const action = decode(dialect, bytes)[0]?.action
      return action?.op === 'page' && action.page !== 'unknown' ? [{ page: action.page, dialect }] : []
    }),
  )
}

function likeliestPage(
  repertoire: Repertoire,
  codes: Codes,
  pages: readonly CodePage[],
): CodePage | undefined {
  const scored = pages.map((page, rank) => {
    const { faults, rarity } = oddnessOf(shownIn({ ...repertoire, page }, codes))
    return { page, faults, score: faults + rarity + rank * RARITY_BY_RANK }
  })
  const best = lowest(scored, ({ score }) => score)
  const now = oddnessOf(shownIn(repertoire, codes))
  const isClear =
    best && best.faults <= now.faults * FAULTS_LEFT && now.faults + now.rarity - best.score >= LEAST_GAIN
  return isClear ? best.page : undefined
}

function failedSelection(
  { model }: Dialect,
  bytes: Uint8Array,
  other?: { page: CodePage; dialect: Dialect },
): Message {
  const about = { hex: spacedHex(bytes), model: model.name }
  return other
    ? msg('hint.page.otherMake', {
        ...about,
        page: pageName(other.page),
        otherModel: other.dialect.model.name,
      })
    : msg('hint.page.unknownNumber', about)
}

/** Rubbish that no known page makes sense of. Words repeat their letters, which a table of the page does not. */
function unknownPage({ page }: Repertoire, codes: Codes, shown: string): Hint | undefined {
  const foreign = codes.filter((code) => code >= 0x80)
  return isRubbish(shown) && unique(foreign).length < foreign.length
    ? {
        id: 'code-page',
        message: msg('hint.page.unknown', { page: pageName(page), shown: foreignWord(shown) }),
      }
    : undefined
}

function checkPassage(dialect: Dialect, passage: Passage): { hint?: Hint; page?: CodePage } {
  const { repertoire, failed, isSelected } = passage
  const codes = sampleOf(passage)
  const others = failed?.bytes ? selectedElsewhere(failed.bytes) : []
  const asked = others.map(({ page }) => page)
  const faultsIn = (page: CodePage): number => oddnessOf(shownIn({ ...repertoire, page }, codes)).faults
  const page =
    asked.find((each) => faultsIn(each) === 0) ??
    likeliestPage(repertoire, codes, unique([...asked, ...TILL_PAGES]))
  const shown = shownIn(repertoire, codes)
  const meant = page ? shownIn({ ...repertoire, page }, codes) : shown
  const other = others.find((each) => each.page === page)
  const causes = failed?.bytes ? [failedSelection(dialect, failed.bytes, other)] : []
  if (!page || meant === shown) {
    if (!failed) return { hint: unknownPage(repertoire, codes, shown) }
    const same = capabilitiesOf(dialect).pages.find((each) => page && pageName(each) === pageName(page))
    const remedy = same
      ? msg('hint.page.select', { hex: spacedHex(dialect.encode({ op: 'page', page: same }).bytes) })
      : msg('hint.page.leaveOut')
    return { hint: { id: 'code-page', message: phrase([...causes, msg('hint.page.harmlessSoFar'), remedy]) } }
  }

  const differsAt = Math.max(
    0,
    meant.lastIndexOf(
      '\n',
      [...meant].findIndex((char, at) => char !== shown[at]),
    ),
  )
  const cause = msg('hint.page.other', {
    page: pageName(page),
    displayPage: pageName(repertoire.page),
    meant: foreignWord(meant.slice(differsAt)),
    shown: foreignWord(shown.slice(differsAt)).replaceAll('\ufffd', ' '),
  })
  const { sentences, mend } = adviceFor({ dialect, repertoire, isSelected, codes, meant })
  return { hint: { id: 'code-page', message: phrase([...causes, cause, ...sentences]), mend }, page }
}

/** A till that tries every page is a test program, and a few of them say enough. */
const MOST_PASSAGES = 8

export const checkCodePage: Check = (script) => {
  const texts = new Map<Step, string>()
  const hints = passagesOf(script)
    .slice(0, MOST_PASSAGES)
    .flatMap((passage) => {
      const { hint, page } = checkPassage(script.dialect, passage)
      if (page)
        for (const step of passage.steps)
          texts.set(step, shownIn({ ...step.repertoire, page }, codesOf(step.action)))
      return hint ?? []
    })
  return { hints, steps: withText(script, texts) }
}
