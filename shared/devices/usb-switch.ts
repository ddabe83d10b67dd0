import { msg, type Message } from '../support/messages/message'
import { findModel } from '../models/registry'
import type { JobOf } from '../planner/job'
import type { Channel } from '../planner/plan'
import { withSettings } from '../profile/edits'
import type { UsbMode } from '../profile/profile'
import { channelOf } from './port'

export type SwitchPhase = 'sending' | 'guiding' | 'leaving' | 'returning' | 'confirming'

export interface SwitchProgress {
  readonly phase: SwitchPhase
  readonly to: UsbMode
  readonly tool: string
}

export interface SwitchResult {
  /** `verified` where the display answered in its new mode; `returned` where it was only seen to come back. */
  readonly status: 'verified' | 'returned' | 'unchanged' | 'cancelled'
  readonly port: string
  readonly mode: UsbMode
}

/** How a profile gets to a display, with its USB mode. */
export interface UsbRoute {
  /** It still has the mode where that is left as a manual step. */
  readonly job: JobOf<'store'>
  /** What the job is planned for. */
  readonly channel: Channel
  /** To CDC before the job, since HID can do less, and to HID after it. */
  readonly switchTo?: UsbMode
}

/** What can be done about the USB mode of the display on one port. */
export interface UsbStanding {
  /** None where the port is not seen to be a USB display of the model, and so cannot be watched. */
  readonly mode?: UsbMode
  /** There is a recipe that takes it to the other mode. */
  readonly hasRecipe: boolean
}

export function otherMode(mode: UsbMode): UsbMode {
  return mode === 'hid' ? 'cdc' : 'hid'
}

/** Without `mayGuide` nobody is there to work the maker's tool, so only a recipe switches. */
export function routeOf(
  job: JobOf<'store'>,
  port: string,
  { mode, hasRecipe }: UsbStanding,
  mayGuide: boolean,
): UsbRoute {
  const { profile } = job
  const to = profile.settings?.usbMode
  const channel = channelOf(port, profile.model)
  if (!to || !mode || (mode !== to && !hasRecipe && !mayGuide)) return { job, channel }
  const rest = { ...job, profile: withSettings(profile, { usbMode: undefined }) }
  return mode === to ? { job: rest, channel } : { job: rest, channel: 'serial', switchTo: to }
}

/** The name of the manufacturer's program. */
export function toolOf(model: string): string {
  return findModel(model).usbSwitch?.tool ?? ''
}

/** The manufacturer's way, for when there is no recipe. */
export function guidedSteps(to: UsbMode, tool: string): Message[] {
  return [msg('usb.guide.read', { tool }), msg('usb.guide.choose', { tool, to }), msg('usb.guide.load')]
}
