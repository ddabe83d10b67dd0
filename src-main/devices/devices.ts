import type { Attempt } from '../../shared/devices/after-run'
import type { DisplayRecord } from '../../shared/devices/facts'
import { knownFrom, type Known } from '../../shared/devices/known'
import { channelOf, type Connection } from '../../shared/devices/port'
import { succeeded, type RunResult, type Traffic } from '../../shared/devices/run'
import { BAUD_RATES } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import { dialectOf } from '../../shared/models/dialect'
import { targetOf, type Job } from '../../shared/planner/job'
import type { Channel, Plan } from '../../shared/planner/plan'
import { planJob } from '../../shared/planner/plan-job'
import { changesSince } from '../../shared/planner/repeat'
import { cached } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { Signal } from '../../shared/support/signal'
import type { Link } from '../transports/link'
import { checkParity } from '../transports/serial/parities'
import type { Transports } from '../transports/transports'
import { deviceKey } from './device-key'
import { PortSession } from './port-session'
import type { DisplayOnPort, DisplayRecords } from './records/display-records'
import { RunLog } from './records/run-log'
import { runPlan, type RunOptions } from './run-plan'

export interface JobOptions
  extends Pick<RunOptions, 'signal' | 'onProgress'>, Pick<Attempt, 'declared' | 'lineSource' | 'isOneCable'> {
  /** Send only the cells that differ from the last text shown. */
  readonly mirror?: boolean
  /** Sees the plan before a byte is sent, and may throw to stop it. */
  readonly approve?: (plan: Plan, record: DisplayRecord | undefined) => void
}

export interface JobResult extends RunResult {
  readonly plan: Plan
}

/** The plan for a job on one connection, or a refusal. Nothing is opened. */
export function planFor(
  connection: Connection,
  job: Job,
  known: Known = {},
  channel = channelOf(connection.port, targetOf(job).model),
): Plan {
  const { line } = connection
  if (!BAUD_RATES.some((baud) => baud === line.baud))
    throw new Refusal(msg('port.badBaud', { baud: String(line.baud), rates: BAUD_RATES.join(', ') }))
  checkParity(connection)
  return planJob(job, { ...known, line, channel })
}

function planWith(
  { record }: DisplayOnPort,
  connection: Connection,
  job: Job,
  options: JobOptions,
  channel?: Channel,
): Plan {
  // On one cable, the record is of the display before this one.
  const known = knownFrom(
    options.isOneCable ? undefined : record,
    targetOf(job).model,
    connection,
    options.declared,
  )
  const plan = planFor(connection, job, known, channel)
  options.approve?.(plan, record)
  return plan
}

/** Does jobs on displays: one at a time on each, any number of displays at once. */
export class Devices {
  readonly traffic = new Signal<Traffic>()
  private readonly sessions = new Map<string, PortSession>()
  /** Listing the ports for each key press would slow mirroring down, and an open link leads to the same display. */
  private readonly mirrored = new Map<PortSession, DisplayOnPort>()

  constructor(
    private readonly transports: Pick<Transports, 'open'>,
    private readonly records: DisplayRecords,
  ) {
    records.changed.subscribe(() => this.mirrored.clear())
  }

  get isBusy(): boolean {
    return [...this.sessions.values()].some((session) => session.isBusy)
  }

  /** The plan that `run` would send, or its refusal. No port is opened, and nothing is saved. */
  async plan(connection: Connection, job: Job, options: JobOptions = {}, channel?: Channel): Promise<Plan> {
    return planWith(await this.records.identify(connection.port), connection, job, options, channel)
  }

  /** Throws a `Refusal` before anything is sent. Whatever fails after that is in the result. */
  run(connection: Connection, job: Job, options: JobOptions = {}): Promise<JobResult> {
    const session = this.sessionOf(connection.port)
    const target = targetOf(job)
    return session.enqueue({ ...connection, model: target.model }, async (current) => {
      const shown = options.mirror && session.isOpenFor(current) ? session.shown : undefined
      const display = (shown && this.mirrored.get(session)) ?? (await this.identify(session, current.port))
      const whole = planWith(display, current, job, options)
      const plan = changesSince(shown, whole, dialectOf(target))
      const result = await this.send(
        session,
        display,
        { ...options, connection: current, job, plan },
        options,
      )
      session.shown = succeeded(result) && options.mirror ? whole : undefined
      return { ...result, plan: whole }
    })
  }

  /** Lends the device's link for work that is not a plan, in its turn. */
  withLink<T>(connection: Connection, work: (link: Link) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const session = this.sessionOf(connection.port)
    return session.enqueue(connection, async (current) => {
      session.shown = undefined
      try {
        return await work(await session.connect(current, signal))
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

  private async identify(session: PortSession, port: string): Promise<DisplayOnPort> {
    const found = await this.records.identify(port)
    const hasNewName = found.aliases.some((alias) => !found.display?.aliases?.includes(alias))
    this.mirrored.set(session, await this.records.follow(found, found.hasMoved || hasNewName))
    return found
  }

  private async send(
    session: PortSession,
    display: DisplayOnPort,
    attempt: Attempt,
    options: JobOptions,
  ): Promise<RunResult> {
    const { connection, plan } = attempt
    const log = new RunLog(this.records, display, attempt)
    let link: Link | undefined
    const connect = async (): Promise<Link> => (link ??= await session.connect(connection, options.signal))
    const result = await runPlan(plan, connect, connection.line, {
      ...options,
      record: (state) => log.ahead(state),
    })
    const notRecorded = await log.finish(result)
    if (result.status === 'failed') await session.closeLink()
    return { ...result, notRecorded }
  }

  private sessionOf(port: string): PortSession {
    const create = (): PortSession =>
      new PortSession(
        (connection, signal) => this.transports.open(connection, signal),
        (traffic) => this.traffic.emit(traffic),
      )
    return cached(this.sessions, deviceKey(port), create)
  }
}
