import type { Op } from '../commands/actions'
import { dialectOf } from '../models/dialect'
import { lowest, unique } from '../support/collections'
import type { Case, Subject } from './case'
import { assumptionCases, basicsCase, restingCharactersCase } from './model-cases'
import { builtInCases, reasonToSkip } from './suite'

const SCREENS = 10
/** However many assumptions a model has, the commands that every POS program needs keep some screens. */
const MOST_FOR_ASSUMPTIONS = 7

/** What the planner relies on most, and makers differ in. */
const CHIEF_COMMANDS: readonly Op[] = [
  'defineGlyphs',
  'page',
  'national',
  'storeWelcome',
  'storeLayer',
  'marquee',
  'writeString',
  'brightness',
  'blink',
  'cursor',
]

/** Again and again the case that shows the most of the assumptions that are still open. */
function covering(assumptions: readonly string[], cases: readonly Case[]): Case[] {
  const best = lowest(cases, ({ assumed }) => assumptions.filter((text) => !assumed.includes(text)).length)
  const open = assumptions.filter((text) => !best?.assumed.includes(text))
  return best && open.length < assumptions.length ? [best, ...covering(open, cases)] : []
}

/**
 * About ten screens that cover the most: the model's assumptions, then its commands', then the chief commands.
 * `allowStored` lets it choose among the cases that write EEPROM too.
 */
export function quickCases(subject: Subject, allowStored: boolean): Case[] {
  const full = builtInCases(subject)
  const overSerial = subject.channel === 'serial'
  const opening = overSerial ? [basicsCase(subject)] : []
  const characters = overSerial ? [restingCharactersCase(subject)] : []
  const cases = [...opening, ...characters, ...(overSerial ? assumptionCases(subject) : []), ...full].filter(
    (tested) => !reasonToSkip(tested, allowStored),
  )

  const ofModel = covering(Object.values(dialectOf(subject.target).model.assumptions), cases)
  const settled = ofModel.flatMap(({ assumed }) => assumed)
  const others = unique(cases.flatMap(({ assumed }) => assumed)).filter((text) => !settled.includes(text))
  const aboutAssumptions = unique([...opening, ...ofModel, ...covering(others, cases)])

  const first = (test: (tested: Case) => unknown): Case[] => cases.filter(test).slice(0, 1)
  const [glyphs = [], ...commands] = CHIEF_COMMANDS.map((op) => first((tested) => tested.op === op))
  const ranked = [
    aboutAssumptions.slice(0, MOST_FOR_ASSUMPTIONS),
    glyphs,
    characters,
    first(({ op }) => op === 'text'),
    ...commands,
    cases.filter(({ readBack }) => readBack),
    first(({ group }) => group === 'dots'),
    aboutAssumptions,
    cases.filter(({ group }) => group === 'charts'),
  ]
  return unique(ranked.flat()).slice(0, SCREENS)
}
