import type { Connection } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { succeeded } from '../../shared/devices/run'
import { routeOf, type SwitchProgress, type UsbRoute } from '../../shared/devices/usb-switch'
import type { JobOf } from '../../shared/planner/job'
import type { Plan } from '../../shared/planner/plan'
import type { UsbMode } from '../../shared/profile/profile'
import { reasonsOf } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import type { Devices, JobOptions, JobResult } from './devices'
import type { UsbSurvey, UsbSwitcher } from './usb-switch'

export interface ApplyOptions extends JobOptions {
  readonly recipe?: Recipe
  /** Given by a rollout, which looks once for all its rows. Nobody is there to work the manufacturer's tool. */
  readonly survey?: UsbSurvey
  readonly onPhase?: (progress: SwitchProgress) => void
}

export interface ApplyResult extends JobResult {
  /** Where the display is now: a change of USB mode moves it to another port. */
  readonly port: string
}

interface Appliers {
  readonly devices: Devices
  readonly usb: UsbSwitcher
}

async function routeFor(
  { usb }: Appliers,
  { port }: Connection,
  asked: JobOf<'store'>,
  options: ApplyOptions,
): Promise<UsbRoute> {
  const survey = options.survey ?? (await usb.surveyFor(asked.profile, options.recipe))
  return routeOf(asked, port, survey(port), !options.survey)
}

/** What `applyProfile` would do, or its refusal. No port is opened, and nothing is saved. */
export async function planProfile(
  services: Appliers,
  connection: Connection,
  asked: JobOf<'store'>,
  options: ApplyOptions = {},
): Promise<{ plan: Plan; switchTo?: UsbMode }> {
  const { job, channel, switchTo } = await routeFor(services, connection, asked, options)
  return { plan: await services.devices.plan(connection, job, options, channel), switchTo }
}

function notYetWritten({ port, line }: Connection, plan: Plan): ApplyResult {
  const progress = { stepsDone: 0, steps: plan.steps.length, done: [], skipped: 0 }
  return { ...progress, status: 'sent', line, possibleLines: [line], reasons: [], plan, port }
}

/** Writes a profile, with its USB mode. The window, the command line and rollouts all come this way. */
export async function applyProfile(
  services: Appliers,
  connection: Connection,
  asked: JobOf<'store'>,
  options: ApplyOptions = {},
): Promise<ApplyResult> {
  const { devices, usb } = services
  const { job, channel, switchTo } = await routeFor(services, connection, asked, options)

  const write = async (port: string): Promise<ApplyResult> => ({
    ...(await devices.run({ ...connection, port }, job, options)),
    port,
  })

  async function thenSwitch(result: ApplyResult, to: UsbMode): Promise<ApplyResult> {
    const request = { connection: { ...connection, line: result.line }, model: job.profile.model, to }
    try {
      const { status, port } = await usb.switchMode({ ...options, ...request, writesNext: to === 'cdc' })
      return { ...result, status: status === 'cancelled' ? status : result.status, port }
    } catch (error) {
      return { ...result, status: 'failed', reasons: reasonsOf(error) }
    }
  }

  if (switchTo !== 'cdc') {
    const written = await write(connection.port)
    return switchTo && succeeded(written) ? thenSwitch(written, switchTo) : written
  }
  // What would be refused after the switch is refused before it.
  const plan = await devices.plan(connection, job, options, channel)
  const switched = await thenSwitch(notYetWritten(connection, plan), switchTo)
  if (!succeeded(switched)) return switched
  const written = await write(switched.port)
  const whereItIs = msg('usb.result.returned', { port: switched.port, mode: 'CDC' })
  return succeeded(written) ? written : { ...written, reasons: [whereItIs, ...written.reasons] }
}
