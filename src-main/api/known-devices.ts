import { isVirtual } from '../../shared/devices/port'
import { succeeded } from '../../shared/devices/run'
import type { DeviceRecord } from '../../shared/devices/schemas'
import { sameLine } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import { findModel } from '../../shared/models/registry'
import { targetOf, type Job } from '../../shared/planner/job'
import { anyStored, type Plan } from '../../shared/planner/plan'
import { toProfileGlyph } from '../../shared/profile/profile'
import { Refusal } from '../../shared/support/errors'
import type { JobResult } from '../devices/devices'
import type { Settings } from '../storage/settings'
import type { Emit } from './context'

/** What the window remembers of the display on each port. The virtual display starts afresh, and so does its record. */
export class KnownDevices {
  private readonly passing = new Map<string, DeviceRecord>()

  constructor(
    private readonly settings: Settings,
    private readonly emit: Emit,
  ) {}

  get all(): Record<string, DeviceRecord> {
    return { ...this.settings.current.devices, ...Object.fromEntries(this.passing) }
  }

  get(port: string): DeviceRecord | undefined {
    return Object.hasOwn(this.all, port) ? this.all[port] : undefined
  }

  async remember(port: string, record: DeviceRecord): Promise<void> {
    if (isVirtual(port)) this.passing.set(port, record)
    else await this.settings.update({ devices: { ...this.settings.current.devices, [port]: record } })
  }

  /** The same bytes do harm on another make, so a stored write needs the user's word for the model. */
  requireConfirmed(port: string, model: string, { steps }: Plan): void {
    if (!anyStored(steps) || isVirtual(port) || this.get(port)?.confirmedModel === model) return
    throw new Refusal(msg('device.unconfirmed', { port, model: findModel(model).name }))
  }

  /** Keeps up with what a job changed on the display. */
  async learn(port: string, job: Job, result: JobResult): Promise<void> {
    const { plan, stepsDone } = result
    const sent = plan.steps.slice(0, stepsDone + 1)
    const wroteProfile = job.kind === 'store' && succeeded(result)
    if (!wroteProfile && !anyStored(sent)) return
    const { model, commandSet } = targetOf(job)
    const old = this.get(port)
    const base: DeviceRecord = old?.model === model ? old : { model, commandSet, line: result.line }
    const followed = sent.some((step) => step.newLine) && !sameLine(base.line, result.line)

    const replaced = (code: number): boolean =>
      plan.glyphs.some((glyph) => glyph.code === code) ||
      (job.kind === 'store' && !!job.profile.deleteGlyphs?.includes(code))
    const record: DeviceRecord = {
      ...base,
      line: followed ? result.line : base.line,
      // After a failed write or a tester's own bytes, what is stored is no longer known.
      charset: wroteProfile ? (plan.charset ?? base.charset) : undefined,
      glyphs: wroteProfile
        ? [...(base.glyphs ?? []).filter(({ code }) => !replaced(code)), ...plan.glyphs.map(toProfileGlyph)]
        : undefined,
    }
    this.emit('device.record', { port, record })
    await this.remember(port, record)
  }
}
