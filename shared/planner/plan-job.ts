import { lineWarnings } from '../models/present-line'
import { msg } from '../support/messages/message'
import { dialectOf } from '../models/dialect'
import { pagesAddedTo, withFoundPages } from '../models/found-pages'
import { findReportProtocol } from '../models/hid'
import { HID_COMMAND_SET } from '../models/registry'
import { newProfile, type Profile } from '../profile/profile'
import { Refusal } from '../support/errors'
import type { PlaceholderValues } from '../display/text/placeholders'
import { PlanBuilder } from './builder'
import { planWithCommandSet } from './command-set'
import { planHid } from './hid/plan-hid'
import { targetOf, type Intent, type Job } from './job'
import type { Plan, PlanContext } from './plan'
import { planSerial } from './serial/plan-serial'
import { forShowing, forStartup } from './showing'
import { planCharsetCheck } from './tools/charset-check'
import { planLineCheck } from './tools/line-check'
import { planOrientation } from './tools/orientation'
import { planRaw } from './tools/raw'
import { planDemo, planErase } from './tools/system'

function planProfile(plan: PlanBuilder, profile: Profile, values: PlaceholderValues, intent: Intent): Plan {
  const usbMode = profile.settings?.usbMode
  const { usbSwitch } = plan.dialect.model
  if (usbMode && !usbSwitch) plan.lacks('usbMode')
  else if (usbMode && usbSwitch && !(usbMode === 'hid' && plan.context.channel === 'hid'))
    plan.ask(msg('manual.usbMode', { mode: usbMode.toUpperCase(), tool: usbSwitch.tool }))
  return (plan.context.channel === 'hid' ? planHid : planSerial)(plan, profile, values, intent)
}

function refuseOverHid(plan: PlanBuilder): Plan {
  plan.refuse('channel', msg('hid.serialOnly'), { needsCdc: true })
  return plan.finish()
}

/** Plans as far as it can, and lists what stands in the way. For previews; nothing from it may be sent. */
export function draftJob(job: Job, given: PlanContext = {}): Plan {
  const target = targetOf(job)
  const foundPages = pagesAddedTo(target, given.foundPages)
  const dialect = dialectOf(withFoundPages(target, foundPages))
  const wantsHid = target.commandSet === HID_COMMAND_SET && findReportProtocol(dialect.model) !== undefined
  const charset = given.charset && given.charset.value in dialect.model.charsets ? given.charset : undefined
  const channel = given.channel ?? (wantsHid ? 'hid' : 'serial')
  const context: PlanContext = { ...given, charset, foundPages, channel }
  const plan = new PlanBuilder(dialect, context)
  const overHid = context.channel === 'hid'
  if (overHid && !findReportProtocol(dialect.model)) throw new Refusal(msg('hid.notThisModel', plan.target))
  if (wantsHid && !overHid) plan.refuse('channel', msg('hid.notThisPort'))
  if (context.line && !overHid)
    for (const warning of lineWarnings(dialect.model, context.line)) plan.warn('line', warning)

  const values = ('values' in job && job.values) || {}
  switch (job.kind) {
    case 'store': {
      const commandSet = job.profile.settings?.commandSet
      return commandSet === undefined
        ? planProfile(plan, job.profile, values, 'store')
        : planWithCommandSet(job.profile, commandSet, context, (profile) =>
            draftJob({ ...job, profile }, given),
          )
    }
    case 'show':
      return planProfile(plan, forShowing(job.profile, values), values, 'show')
    case 'startup':
      return planProfile(plan, forStartup(job.profile, values), values, 'show')
    case 'play':
      return planProfile(
        plan,
        { ...job.profile, settings: { charset: job.profile.settings?.charset } },
        values,
        'play',
      )
    case 'stop':
      return planProfile(
        plan,
        { ...newProfile(target.model, target.commandSet), screen: [''] },
        values,
        'show',
      )
    case 'charset-check':
      return planCharsetCheck(plan)
    case 'raw':
      return planRaw(plan, job.chunks)
    case 'erase':
      return overHid ? refuseOverHid(plan) : planErase(plan, job.lines)
    case 'demo':
      return overHid ? refuseOverHid(plan) : planDemo(plan)
    case 'orientation':
      return overHid ? refuseOverHid(plan) : planOrientation(target, context)
    case 'line-check':
      return overHid ? refuseOverHid(plan) : planLineCheck(plan)
  }
}

/** A plan that may be sent, or a refusal that names every problem. */
export function planJob(job: Job, context: PlanContext = {}): Plan {
  const plan = draftJob(job, context)
  if (plan.problems.length > 0) throw new Refusal(plan.problems.map(({ message }) => message))
  return plan
}
