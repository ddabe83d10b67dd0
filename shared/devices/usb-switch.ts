import { msg, type Message } from '../support/messages/message'
import type { UsbMode } from '../profile/profile'

export type SwitchPhase = 'sending' | 'guiding' | 'leaving' | 'returning' | 'confirming'

export interface SwitchResult {
  /** `verified` where the display answered in its new mode; `returned` where it was only seen to come back. */
  readonly status: 'verified' | 'returned' | 'unchanged' | 'cancelled'
  readonly port: string
  readonly mode: UsbMode
}

/** The manufacturer's way, for when there is no recipe. */
export function guidedSteps(to: UsbMode): Message[] {
  return [msg('usb.guide.read'), msg('usb.guide.choose', { to }), msg('usb.guide.load')]
}
