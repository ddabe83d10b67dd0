import { computed, type ComputedRef } from 'vue'

/**
 * A computed value of plain data that stays the same object while its content does. Every key press makes a new
 * profile and a new plan, and would otherwise draw again whatever shows any part of them.
 */
export function steady<T>(getter: () => T): ComputedRef<T> {
  return computed((previous) => {
    const next = getter()
    return previous !== undefined && JSON.stringify(previous) === JSON.stringify(next) ? previous : next
  })
}
