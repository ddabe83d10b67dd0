import { getCurrentScope, onScopeDispose } from 'vue'
import { call } from './client'

/** A change comes back as `ports.changed`. A host that is gone is reported by the calls that the user made. */
export function lookAtPorts(): void {
  call('ports.list').catch(() => undefined)
}

/**
 * Not every host is told when a HID display is plugged in, and on Windows a listing opens every HID device,
 * keyboards too. So the page asks, but only while someone works in it.
 */
export function keepLookingAtPorts(everyMs: number): void {
  const timer = setInterval(() => document.hasFocus() && lookAtPorts(), everyMs)
  if (getCurrentScope()) onScopeDispose(() => clearInterval(timer))
}
