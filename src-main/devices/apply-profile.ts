import { usbModeOf, type Connection } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { succeeded } from '../../shared/devices/run'
import type { SwitchPhase } from '../../shared/devices/usb-switch'
import type { JobOf } from '../../shared/planner/job'
import { planJob } from '../../shared/planner/plan-job'
import { reasonsOf } from '../../shared/support/errors'
import type { Devices, JobOptions, JobResult } from './devices'
import { chooseLeg, type SwitchRequest, type UsbSwitcher } from './usb-switch'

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
  { devices, usb }: { readonly devices: Devices; readonly usb: UsbSwitcher },
  connection: Connection,
  job: JobOf<'store'>,
  options: ApplyOptions = {},
): Promise<ApplyResult> {
  const { profile } = job
  const to = profile.settings?.usbMode
  const { port } = connection
  const write = async (what: JobOf<'store'>, on = port): Promise<ApplyResult> => ({
    ...(await devices.run({ ...connection, port: on }, what, options)),
    port: on,
  })
  if (!to) return write(job)

  const rest = { ...job, profile: { ...profile, settings: { ...profile.settings, usbMode: undefined } } }
  const listed = await usb.find(port)
  if (listed?.usbMode === to && listed.model === profile.model) return write(rest)
  // A port that is not seen to be a USB display cannot be watched, so the plan's manual step stands.
  if (to === usbModeOf(port) || !(listed?.usbMode ?? (listed && options.recipe))) return write(job)

  const request: SwitchRequest = { ...options, connection, model: profile.model, to }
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
    const written = await write(rest)
    return succeeded(written) ? thenSwitch(written) : written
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
  return succeeded(switched) ? write(rest, switched.port) : switched
}
