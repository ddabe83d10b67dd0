import type { Action, Op } from '../../commands/actions'
import type { Command } from '../../commands/command'
import type { Machine } from '../state'

/** `command` is the row that carried the action; HID reports have none. */
export type Handlers = {
  readonly [O in Op]: (machine: Machine, action: Action<O>, command?: Command) => void
}
