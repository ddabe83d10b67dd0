import type { SearchEvent } from '../../shared/find/search'
import { msg, type Message } from '../../shared/support/messages/message'
import type { Terminal } from './terminal'

/** The tries themselves pass in silence, since the user is typing. `afterRound` is said once. */
export function sweepPrinter(
  terminal: Terminal,
  afterRound: readonly Message[],
): (event: SearchEvent) => void {
  let hasGoneRound = false
  return (event) => {
    if (event.kind === 'portFailed') terminal.say(...event.reasons)
    if (event.kind === 'unknownCode') terminal.say(msg('find.unknownCode', { typed: event.typed }))
    if (event.kind === 'roundOver' && !hasGoneRound) {
      terminal.say(...afterRound)
      hasGoneRound = true
    }
  }
}
