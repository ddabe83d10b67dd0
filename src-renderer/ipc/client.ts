import { BRIDGE_NAME } from '../../shared/ipc/channels'
import type {
  AppEvent,
  Bridge,
  CallInput,
  CallName,
  CallResult,
  EventName,
  Events,
} from '../../shared/ipc/contract'
import { DeviceFault, Refusal } from '../../shared/support/errors'
import { Signal, type Unsubscribe } from '../../shared/support/signal'

declare global {
  interface Window {
    readonly [BRIDGE_NAME]?: Bridge
  }
}

const events = new Signal<AppEvent>()
let bridge: Bridge

/** In the Electron window, rather than in a browser. */
export const isDesktop: boolean = window[BRIDGE_NAME] !== undefined

export async function connect(): Promise<void> {
  bridge = window[BRIDGE_NAME] ?? (await (await import('./http-bridge')).openHttpBridge())
  bridge.listen((event) => events.emit(event))
}

/** The input must be plain data: Vue's reactive proxies cannot be cloned, so stores keep theirs in shallow refs. */
export async function call<Name extends CallName>(
  name: Name,
  ...[input]: [CallInput<Name>] extends [undefined] ? [] : [CallInput<Name>]
): Promise<CallResult<Name>> {
  const reply = await bridge.call(name, input)
  if (reply.ok) return reply.value as CallResult<Name>
  throw reply.refused ? new Refusal(reply.reasons) : new DeviceFault(reply.reasons)
}

export function on<Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): Unsubscribe {
  return events.subscribe((event) => {
    if (event.name === name) listener(event.payload as Events[Name])
  })
}
