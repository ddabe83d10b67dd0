import type { Connection } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { succeeded } from '../../shared/devices/run'
import type { SwitchPhase } from '../../shared/devices/usb-switch'
import type { JobOf } from '../../shared/planner/job'
import { planJob } from '../../shared/planner/plan-job'
import { reasonsOf } from '../../shared/support/errors'
import type { Services } from '../services'
import type { JobOptions, JobResult } from './devices'
import { chooseLeg, usbModeOf, type SwitchRequest } from './usb-switch'

export interface ApplyOptions extends JobOptions {
  readonly recipe?: Recipe
  readonly onPhase?: (phase: SwitchPhase) => void
}

export interface ApplyResult extends JobResult {
  /** Where the display is now: a change of USB mode moves it to another port. */
  readonly port: string
}

/** Writes a profile, with its USB mode: to CDC before the rest, since HID can do less, and to HID after it. */
export async function applyProfile(
  { devices, usb }: Services,
  connection: Connection,
  job: JobOf<'store'>,
  options: ApplyOptions = {},
): Promise<ApplyResult> {
  const { profile } = job
  const to = profile.settings?.usbMode
  const { port } = connection
  const listed = to && to !== usbModeOf(port) ? await usb.find(port) : undefined
  // A port that is not seen to be a USB display cannot be watched, so the plan's manual step stands.
  if (!to || !(listed?.usbMode ?? (listed && options.recipe)))
    return { ...(await devices.run(connection, job, options)), port }

  const request: SwitchRequest = { ...options, connection, model: profile.model, to }
  const rest = { ...job, profile: { ...profile, settings: { ...profile.settings, usbMode: undefined } } }
  chooseLeg(request)

  const thenSwitch = async (result: JobResult): Promise<ApplyResult> => {
    try {
      const switched = await usb.switchMode({ ...request, connection: { ...connection, line: result.line } })
      return {
        ...result,
        status: switched.status === 'cancelled' ? 'cancelled' : result.status,
        port: switched.port,
      }
    } catch (error) {
      return { ...result, status: 'failed', reasons: reasonsOf(error), port }
    }
  }

  if (to === 'hid') {
    const written = await devices.run(connection, rest, options)
    return succeeded(written) ? thenSwitch(written) : { ...written, port }
  }
  const { line } = connection
  const plan = planJob(rest, { ...options.known, line, channel: 'serial' })
  const switched = await thenSwitch({
    status: 'sent',
    stepsDone: 0,
    steps: plan.steps.length,
    done: [],
    skipped: 0,
    line,
    possibleLines: [line],
    reasons: [],
    plan,
  })
  if (!succeeded(switched)) return switched
  return {
    ...(await devices.run({ ...connection, port: switched.port }, rest, options)),
    port: switched.port,
  }
}
