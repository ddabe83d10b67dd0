import { sendableCommands } from '../traffic/command-form'
import { syntaxWords } from '../commands/describe'
import { commandTerm } from '../commands/terms'
import { msg, type Message } from '../support/messages/message'
import { dialectOf } from '../models/dialect'
import { planJob } from '../planner/plan-job'
import type { Case, Subject, Trial } from './case'
import { reportCases } from './hid-cases'
import { HidScript } from './hid-script'
import { SCENARIOS, hasScenario } from './scenarios'
import { brightnessCases, chartCases, dotCases, wrapCases } from './screen-cases'
import type { Script } from './script'
import { SerialScript } from './serial-script'

export function beginScript(subject: Subject): Script {
  return (subject.channel === 'hid' ? new HidScript(subject) : new SerialScript(subject)).reset()
}

function commandCases(subject: Subject): Case[] {
  return sendableCommands(dialectOf(subject.target)).flatMap((row) => {
    if (!hasScenario(row.op)) return []
    const title = msg('case.command', { name: commandTerm(row), syntax: syntaxWords(row) })
    const script = SCENARIOS[row.op](new SerialScript(subject).reset(), row)
    const { glyphTopBit, glyphHeight } = script.dialect.model.assumptions
    const ofModel = row.op === 'defineGlyphs' ? [glyphTopBit, glyphHeight] : []
    return { ...script.toCase('commands', title, ...ofModel, row.assumed), op: row.op }
  })
}

/** Every case that the display's tables give. Refuses a model or set that does not fit the port. */
export function builtInCases(subject: Subject): Case[] {
  const { target, channel } = subject
  planJob({ kind: 'raw', target, chunks: [] }, { channel })
  const begin = (): Script => beginScript(subject)
  const overHid = channel === 'hid'
  return [
    ...(overHid ? reportCases(subject) : commandCases(subject)),
    ...wrapCases(begin),
    ...chartCases(begin),
    ...dotCases(begin),
    ...(overHid ? [] : brightnessCases(() => new SerialScript(subject).reset())),
  ]
}

/** Leaves the display blank and listening, whatever the last case did. */
export function closingTrial(subject: Subject): Trial {
  return { bursts: beginScript(subject).toCase('own', msg('case.allOff')).bursts }
}

/** Why a case is left out of a run, if it is. */
export function reasonToSkip({ stored, obstacle }: Case, allowStored: boolean): Message | undefined {
  return stored && !allowStored ? msg('check.storedNotAllowed') : obstacle
}
