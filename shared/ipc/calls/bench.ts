import * as z from 'zod'
import type { Judgement } from '../../conformance/case'
import type { CaseFile } from '../../conformance/case-file'
import { FAULTS } from '../../conformance/faults'
import type { RunResult } from '../../devices/run'
import { connectionSchema, lineSchema, portSchema } from '../../devices/schemas'
import type { Message } from '../../support/messages/message'
import { bytesSchema, targetSchema } from '../../planner/job-schema'
import { CHARSETS } from '../../display/text/charsets'
import { nothing, pickedFileSchema, takes } from '../call'

const byte = z.int().min(0).max(255)
const trialSchema = z.object({
  bursts: z.array(z.strictObject({ bytes: bytesSchema, waitMs: z.number().min(0).max(10_000) })),
  readBack: z
    .array(
      z.strictObject({
        reportId: byte,
        expected: z.array(z.strictObject({ offset: byte, mask: byte, value: byte })).readonly(),
      }),
    )
    .readonly()
    .optional(),
  lines: z.array(z.string()).readonly().optional(),
})

export interface TrialOutcome {
  readonly run: RunResult
  /** Absent where only a person can tell. */
  readonly judgement?: Judgement
}

export const benchCalls = {
  /** Without a port it makes a pseudo-terminal. Gives the path that it listens on. */
  'bench.listen': takes(z.strictObject({ port: portSchema.optional(), line: lineSchema })).returns<string>(),
  'bench.stopListening': takes(nothing).returns(),
  /** The path listened on, which outlasts a reload of the page. */
  'bench.listening': takes(nothing).returns<string | undefined>(),
  'bench.parseCases': takes(pickedFileSchema).returns<CaseFile>(),
  'bench.runTrial': takes(
    z.strictObject({
      connection: connectionSchema,
      target: targetSchema,
      charset: z.enum(CHARSETS).optional(),
      trial: trialSchema,
    }),
  ).returns<TrialOutcome>(),
  /** Lasts until the virtual display is next given a model. */
  'bench.injectFault': takes(z.strictObject({ target: targetSchema, fault: z.enum(FAULTS) })).returns(),
}

export interface BenchEvents {
  'bench.listenLost': readonly Message[]
}
