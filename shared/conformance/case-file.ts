import * as z from 'zod'
import { pacer, type Burst } from '../traffic/pacing'
import { TrafficLog } from '../traffic/traffic-log'
import { textBursts } from '../traffic/typed-text'
import { COLUMNS, ROWS } from '../display/geometry'
import { fontGlyph } from '../display/font/font'
import { msg } from '../support/messages/message'
import { dialectOf } from '../models/dialect'
import { HID_COMMAND_SET } from '../models/registry'
import { planJob } from '../planner/plan-job'
import { parseEditedJson } from '../support/edited-json'
import { Refusal, rephrased } from '../support/errors'
import { checkFormat } from '../support/file-format'
import { parseHex } from '../support/hex'
import { toCells } from '../display/text/normalise'
import type { Case, Subject } from './case'
import { beginScript } from './suite'

const CASES_FORMAT = 'poledisplay-cases'
const CASES_VERSION = 1

const stepSchema = z.strictObject({
  hex: z.string().max(4096).optional(),
  text: z.string().optional(),
  waitMs: z.int().min(0).max(10_000).optional(),
})
const caseSchema = z.strictObject({
  name: z.string().min(1).max(200),
  steps: z.array(stepSchema).min(1).max(200),
  expect: z.array(z.string().max(COLUMNS), 'shape.lines').min(1).max(ROWS).optional(),
})
const caseFileSchema = z.strictObject({
  format: z.literal(CASES_FORMAT),
  version: z.literal(CASES_VERSION),
  model: z.string(),
  commandSet: z.string().optional(),
  cases: z.array(caseSchema).min(1).max(1000),
})

export type CaseFile = z.infer<typeof caseFileSchema>

export function parseCaseFile(text: string): CaseFile {
  const file = parseEditedJson(text, caseFileSchema, (json) => checkFormat(json, CASES_FORMAT, CASES_VERSION))
  dialectOf(file)
  return file
}

function buildCase(subject: Subject, { name, steps, expect }: CaseFile['cases'][number]): Case {
  const { target, channel, line } = subject
  const script = beginScript(subject)
  const { dialect } = script
  const title = msg('case.named', { name })
  const pace = pacer(dialect, channel)
  // Text is encoded for whatever set the steps before it have selected.
  const sent = new TrafficLog(dialect, subject.charset)
  const follow = (bursts: readonly Burst[]): void =>
    bursts.forEach(({ bytes }) => sent.add({ channel, line, direction: 'sent', bytes }))
  follow(script.toCase('own', title).bursts)

  for (const { hex, text, waitMs } of steps) {
    if (Boolean(hex?.trim()) === Boolean(text)) throw new Refusal(msg('cases.hexOrText'))
    const bursts = text
      ? textBursts(dialect, channel, sent.display.ram.repertoire, text)
      : pace(parseHex(hex ?? ''))
    follow(bursts)
    script.add(
      ...bursts.map((burst) =>
        burst === bursts.at(-1) ? { ...burst, waitMs: waitMs ?? burst.waitMs } : burst,
      ),
    )
  }

  const char = expect?.flatMap(toCells).find((cell) => !fontGlyph(cell))
  if (char) throw new Refusal(msg('cases.noShape', { char }))
  const built = script.toCase('own', title)
  planJob({ kind: 'raw', target, chunks: built.bursts }, { channel })
  return { ...built, lines: expect }
}

/** A tester's cases for this display. The same bytes do harm on another, so the file must be meant for it. */
export function casesIn(file: CaseFile, subject: Subject): Case[] {
  const meant = dialectOf(file)
  const actual = dialectOf(subject.target)
  const isForHid = file.commandSet === HID_COMMAND_SET
  if (
    meant.model !== actual.model ||
    isForHid !== (subject.channel === 'hid') ||
    (!isForHid && meant.set !== actual.set)
  )
    throw new Refusal(
      msg('cases.otherDisplay', { model: meant.model.name, set: isForHid ? 'HID' : meant.set.name }),
    )
  return file.cases.map((listed) => {
    try {
      return buildCase(subject, listed)
    } catch (error) {
      throw rephrased(error, (reason) => msg('cases.inCase', { name: listed.name, reason }))
    }
  })
}
