import type { Action, Op } from '../commands/actions'
import type { Command } from '../commands/command'
import { characterHandlers } from './handlers/characters'
import { controlHandlers } from './handlers/control'
import { effectHandlers } from './handlers/effects'
import type { Handlers } from './handlers/handler'
import { memoryHandlers } from './handlers/memory'
import { screenHandlers } from './handlers/screen'
import { NO_GLYPHS, shareGlyphs, type Machine } from './state'

const handlers: Handlers = {
  ...screenHandlers,
  ...effectHandlers,
  ...characterHandlers,
  ...memoryHandlers,
  ...controlHandlers,
}

function applyResets({ ram, eeprom, dialect }: Machine, { resets, stored }: Command): void {
  if (resets?.includes('baud')) eeprom.line = { ...eeprom.line, baud: dialect.model.factoryLine.baud }
  if (resets?.includes('glyphs')) {
    shareGlyphs(ram, NO_GLYPHS)
    if (stored) eeprom.glyphs = NO_GLYPHS
  }
}

export function perform<O extends Op>(machine: Machine, action: Action<O>, command?: Command): void {
  if (command?.resets) applyResets(machine, command)
  handlers[action.op](machine, action, command)
}
