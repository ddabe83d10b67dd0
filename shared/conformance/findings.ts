import { spacedHex } from '../support/hex'
import { isHid, isVirtual } from '../devices/port'
import { lineLabel } from '../display/line-settings'
import { EMULATOR_ASSUMPTIONS } from '../emulator/assumptions'
import { dialectOf } from '../models/dialect'
import { HID_COMMAND_SET } from '../models/registry'
import { english } from '../support/messages/english'
import { msg, type Message } from '../support/messages/message'
import { sendableCommands } from '../traffic/command-form'
import type { CaseResult, Subject } from './case'
import type { CheckRun } from './results'

const FINDINGS_FORMAT = 'poledisplay-findings'
const FINDINGS_VERSION = 1

/** A model's fields that say more than a screen can show, such as what another set does or what outlasts the power. */
const BEYOND_A_SCREEN: readonly string[] = ['commandSets', 'charsets', 'hid']

interface Assumption {
  /** A field of the model, a command's first bytes, or one of the emulator's topics. */
  readonly about: string
  readonly assumed: string
  readonly isBeyondAScreen: boolean
}

export interface Finding extends Pick<Assumption, 'about' | 'assumed'> {
  readonly result: 'held' | 'held-in-part' | 'failed' | 'untested'
  /** The judged cases that rest on it. */
  readonly cases: readonly string[]
}

function assumptionsOf({ target, channel }: Subject): Assumption[] {
  const dialect = dialectOf(target)
  const ofModel = Object.entries(dialect.model.assumptions).map(([about, assumed]) => ({
    about,
    assumed,
    isBeyondAScreen: BEYOND_A_SCREEN.includes(about),
  }))
  const ofCommands = (channel === 'serial' ? sendableCommands(dialect) : []).flatMap(
    ({ prefix, assumed, stored, op }) =>
      assumed ? { about: spacedHex(prefix), assumed, isBeyondAScreen: stored || op === 'defineGlyphs' } : [],
  )
  return [...ofModel, ...ofCommands].filter(
    ({ assumed }, index, all) => all.findIndex((other) => other.assumed === assumed) === index,
  )
}

/** A tester's own cases are left out, since their names are the tester's words. */
function judgedCases({ results }: CheckRun): CaseResult[] {
  return results.filter(
    ({ verdict, unsent, case: { group } }) => verdict !== 'skipped' && !unsent && group !== 'own',
  )
}

/** What a run says about each assumption of the model and its commands, and about the emulator's where a case met one. */
export function findingsOf(run: CheckRun): Finding[] {
  const judged = judgedCases(run)
  const ofEmulator = Object.entries(EMULATOR_ASSUMPTIONS)
    .map(([about, assumed]) => ({ about, assumed, isBeyondAScreen: false }))
    .filter(({ assumed }) => run.results.some((result) => result.case.assumed.includes(assumed)))
  return [...assumptionsOf(run.subject), ...ofEmulator].map(({ about, assumed, isBeyondAScreen }) => {
    const evidence = judged.filter((result) => result.case.assumed.includes(assumed))
    const passed = isBeyondAScreen ? 'held-in-part' : 'held'
    const seen = evidence.some(({ verdict }) => verdict === 'failed') ? 'failed' : passed
    const cases = evidence.map((result) => english(result.case.title))
    return { about, assumed, result: evidence.length > 0 ? seen : 'untested', cases }
  })
}

export function summariseFindings(findings: readonly Finding[]): Message {
  const count = (...results: Finding['result'][]): number =>
    findings.filter(({ result }) => results.includes(result)).length
  return msg('check.findings', {
    held: count('held', 'held-in-part'),
    failed: count('failed'),
    untested: count('untested'),
  })
}

/** For the program's makers. It names no port, path or time, and holds nothing that the tester typed. */
export function findingsFile(run: CheckRun, programVersion: string): string {
  const { subject, port } = run
  const { model, set } = dialectOf(subject.target)
  const file = {
    format: FINDINGS_FORMAT,
    version: FINDINGS_VERSION,
    program: programVersion,
    model: model.id,
    commandSet: subject.channel === 'hid' ? HID_COMMAND_SET : set.id,
    quirks: subject.target.quirks,
    charset: subject.charset,
    connection: isVirtual(port) ? 'virtual' : isHid(port) ? 'hid' : lineLabel(subject.line),
    assumptions: findingsOf(run),
    cases: judgedCases(run).map((result) => ({ name: english(result.case.title), status: result.verdict })),
  }
  return `${JSON.stringify(file, null, 2)}\n`
}
