import type { Action, Op } from '../commands/actions'
import type { Command } from '../commands/command'
import { characterHandlers } from './handlers/characters'
import { controlHandlers } from './handlers/control'
import { effectHandlers } from './handlers/effects'
import type { Handlers } from './handlers/handler'
import { memoryHandlers } from './handlers/memory'
import { screenHandlers } from './handlers/screen'
import type { Machine } from './state'

const handlers: Handlers = {
  ...screenHandlers,
  ...effectHandlers,
  ...characterHandlers,
  ...memoryHandlers,
  ...controlHandlers,
}

export function perform<O extends Op>(machine: Machine, action: Action<O>, command?: Command): void {
  handlers[action.op](machine, action, command)
}
