import type * as z from 'zod'
import type { Message } from '../support/messages/message'
import type { Call } from './call'
import { benchCalls, type BenchEvents } from './calls/bench'
import { deviceCalls, type DeviceEvents } from './calls/devices'
import { findCalls, type FindEvents } from './calls/find'
import { rolloutCalls, type RolloutEvents } from './calls/rollout'
import { sessionCalls, type SessionEvents } from './calls/session'
import { startupCalls } from './calls/startup'
import { usbCalls, type UsbEvents } from './calls/usb'

/** Everything that the renderer can ask of the main process. The client, the handlers and validation derive from it. */
export const calls = {
  ...sessionCalls,
  ...deviceCalls,
  ...usbCalls,
  ...rolloutCalls,
  ...findCalls,
  ...benchCalls,
  ...startupCalls,
}

/** Everything that the main process can tell the renderer. */
export type Events = SessionEvents & DeviceEvents & UsbEvents & RolloutEvents & FindEvents & BenchEvents

export type CallName = keyof typeof calls
export type CallInput<Name extends CallName> = z.infer<(typeof calls)[Name]['input']>
export type CallResult<Name extends CallName> =
  (typeof calls)[Name] extends Call<z.ZodType, infer Result> ? Result : never
export type EventName = keyof Events
export type AppEvent = {
  [Name in EventName]: { readonly name: Name; readonly payload: Events[Name] }
}[EventName]

/** Errors cross as values, since neither IPC nor HTTP keeps an exception's details. */
export type Reply =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly refused: boolean; readonly reasons: readonly Message[] }

/** What carries the contract: Electron's preload, or the browser host's HTTP. */
export interface Bridge {
  call(name: CallName, input: unknown): Promise<Reply>
  listen(listener: (event: AppEvent) => void): void
}
