import type { Judgement, Subject, Trial } from '../../shared/conformance/case'
import { judgeDots } from '../../shared/conformance/judge'
import { isVirtual, type Connection } from '../../shared/devices/port'
import { succeeded } from '../../shared/devices/run'
import { msg } from '../../shared/support/messages/message'
import type { JobOf } from '../../shared/planner/job'
import type { ReadBack } from '../../shared/commands/hid/protocol'
import { reasonsOf } from '../../shared/support/errors'
import type { JobOptions, JobResult } from '../devices/devices'
import { checkReadBack } from '../devices/run-plan'
import type { Services } from '../services'

export interface TrialRun {
  readonly run: JobResult
  /** Absent where only a person can tell. */
  readonly judgement?: Judgement
}

async function judgeReadBack(
  { devices }: Services,
  connection: Connection,
  reports: readonly ReadBack[],
): Promise<Judgement> {
  try {
    await devices.withLink(connection, async (link) => {
      for (const report of reports) await checkReadBack(link, msg('check.case'), report)
    })
    return { verdict: 'passed', reasons: [msg('check.readBack')] }
  } catch (error) {
    return { verdict: 'failed', reasons: reasonsOf(error) }
  }
}

async function judge(
  services: Services,
  connection: Connection,
  subject: Subject,
  trial: Trial,
): Promise<Judgement | undefined> {
  const read = trial.readBack && (await judgeReadBack(services, connection, trial.readBack))
  if (read?.verdict === 'failed' || !isVirtual(connection.port)) return read
  const { virtual } = services.transports
  if (!virtual.state.powered) return { verdict: 'failed', reasons: [msg('check.noPower')], unsent: true }
  const seen = judgeDots(subject, trial, virtual.emulator)
  return seen.verdict === 'failed' ? seen : (read ?? seen)
}

/** Sends one case, and judges it where that needs no eyes. It cannot be cancelled, so a line change is always undone. */
export async function runTrial(
  services: Services,
  connection: Connection,
  subject: Subject,
  trial: Trial,
  approve?: JobOptions['approve'],
): Promise<TrialRun> {
  const job: JobOf<'raw'> = { kind: 'raw', target: subject.target, chunks: trial.bursts }
  const run = await services.devices.run(connection, job, { approve })
  if (!succeeded(run)) return { run, judgement: { verdict: 'failed', reasons: run.reasons, unsent: true } }
  return { run, judgement: await judge(services, connection, subject, trial) }
}
