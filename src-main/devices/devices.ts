import type { Known } from '../../shared/devices/known'
import { channelOf, type Connection } from '../../shared/devices/port'
import { succeeded, type RunResult, type Traffic } from '../../shared/devices/run'
import { BAUD_RATES } from '../../shared/display/line-settings'
import { english } from '../../shared/support/messages/english'
import { msg } from '../../shared/support/messages/message'
import { dialectOf } from '../../shared/models/dialect'
import { targetOf, type Job } from '../../shared/planner/job'
import { anyStored, type Plan } from '../../shared/planner/plan'
import { planJob } from '../../shared/planner/plan-job'
import { changesSince } from '../../shared/planner/repeat'
import { cached } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { Signal } from '../../shared/support/signal'
import type { History, Urgency } from '../storage/history'
import type { Link } from '../transports/link'
import type { Transports } from '../transports/transports'
import { deviceKey } from './device-key'
import { PortSession } from './port-session'
import { runPlan, type RunOptions, type RunState } from './run-plan'

export interface JobOptions extends Pick<RunOptions, 'signal' | 'onProgress'> {
  readonly known?: Known
  /** Send only the cells that differ from the last text shown. */
  readonly mirror?: boolean
  /** Sees the plan before a byte is sent, and may throw to stop it. */
  readonly approve?: (plan: Plan) => void
}

export interface JobResult extends RunResult {
  readonly plan: Plan
}

/** The plan for a job on one connection, or a refusal. Nothing is opened. */
export function planFor({ port, line }: Connection, job: Job, known: Known = {}): Plan {
  if (!BAUD_RATES.some((baud) => baud === line.baud))
    throw new Refusal(msg('port.badBaud', { baud: String(line.baud), rates: BAUD_RATES.join(', ') }))
  return planJob(job, { ...known, line, channel: channelOf(port, targetOf(job).model) })
}

/** Does jobs on displays: one at a time on each, any number of displays at once. */
export class Devices {
  readonly traffic = new Signal<Traffic>()
  private readonly sessions = new Map<string, PortSession>()

  constructor(
    private readonly transports: Pick<Transports, 'open'>,
    private readonly history: History,
  ) {}

  get isBusy(): boolean {
    return [...this.sessions.values()].some((session) => session.isBusy)
  }

  /** Throws a `Refusal` before anything is sent. Whatever fails after that is in the result. */
  run(connection: Connection, job: Job, options: JobOptions = {}): Promise<JobResult> {
    const session = this.sessionOf(connection.port)
    return session.enqueue(connection, async (current) => {
      const whole = planFor(current, job, options.known)
      const dialect = dialectOf(targetOf(job))
      session.expect({ model: dialect.model.id, line: current.line })
      options.approve?.(whole)
      const plan = options.mirror ? changesSince(session.shown, whole, dialect) : whole
      const result = await this.send(session, current, job, plan, options)

      session.left = { model: dialect.model.id, line: result.line }
      session.shown = succeeded(result) && options.mirror ? whole : undefined
      return { ...result, plan: whole }
    })
  }

  /** Lends the device's link for work that is not a plan, in its turn. */
  withLink<T>(connection: Connection, work: (link: Link) => Promise<T>): Promise<T> {
    const session = this.sessionOf(connection.port)
    return session.enqueue(connection, async (current) => {
      session.shown = undefined
      try {
        return await work(await session.connect(current))
      } catch (error) {
        await session.closeLink()
        throw error
      }
    })
  }

  disconnect(port: string): Promise<void> {
    return this.sessionOf(port).disconnect()
  }

  async disconnectAll(): Promise<void> {
    await Promise.all([...this.sessions.values()].map((session) => session.disconnect()))
  }

  private async send(
    session: PortSession,
    connection: Connection,
    job: Job,
    plan: Plan,
    options: JobOptions,
  ): Promise<RunResult> {
    const { port, line } = connection
    const { profile, values } = job.kind === 'store' ? job : { profile: undefined, values: undefined }
    const entry = {
      port,
      line,
      kind: job.kind,
      model: targetOf(job).model,
      profile,
      values,
      steps: plan.steps.length,
    }
    const update = profile || anyStored(plan.steps) ? this.history.begin(entry) : undefined
    const record = async (
      { done, possibleLines, status }: RunState & Partial<Pick<RunResult, 'status'>>,
      when?: Urgency,
    ): Promise<void> =>
      update?.(
        {
          stepsDone: done.length,
          done: done.map(english),
          possibleLines: [...possibleLines],
          status: status ?? 'interrupted',
        },
        when,
      )

    let link: Link | undefined
    const connect = async (): Promise<Link> =>
      (link ??= await session.connect({ ...connection, model: entry.model }))
    await record({ done: [], possibleLines: [line] })
    const result = await runPlan(plan, connect, line, { ...options, record })
    if (result.status === 'failed') await session.closeLink()
    await record(result)
    return result
  }

  private sessionOf(port: string): PortSession {
    const create = (): PortSession =>
      new PortSession(
        (connection) => this.transports.open(connection),
        (traffic) => this.traffic.emit(traffic),
      )
    return cached(this.sessions, deviceKey(port), create)
  }
}
