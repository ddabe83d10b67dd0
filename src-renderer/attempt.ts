import type { Message } from '../shared/support/messages/message'
import { Refusal } from '../shared/support/errors'

export interface Attempt<T> {
  readonly value?: T
  readonly refused: readonly Message[]
}

/** For a form that shows a refusal in place while it is being filled in. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work(), refused: [] }
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.reasons }
    throw error
  }
}
