import type { Action } from '../../commands/actions'
import type { Command } from '../../commands/command'
import type { LineSettings } from '../../display/line-settings'
import { Emulator } from '../../emulator/emulator'
import { findReportProtocol, reportFault } from '../../models/hid'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { JobOf } from '../job'
import { anyStored, type Plan } from '../plan'

type Chunks = JobOf<'raw'>['chunks']

const label = msg('step.raw')

function addReports(plan: PlanBuilder, chunks: Chunks): void {
  const { model } = plan.dialect
  for (const { bytes, waitMs } of chunks) {
    const fault = reportFault(model, bytes)
    if (fault) plan.refuse('channel', fault)
    plan.add({
      kind: 'raw',
      label,
      bytes,
      waitMs,
      stored: Boolean(findReportProtocol(model)?.storedAction(bytes)),
    })
  }
}

function lineChangeOf(
  { dialect }: PlanBuilder,
  { resets }: Command,
  action: Action,
): Partial<LineSettings> | undefined {
  if (action.op === 'storeBaud') return { baud: action.baud }
  if (action.op === 'storeParity') return { parity: action.parity }
  return resets?.includes('baud') ? { baud: dialect.model.factoryLine.baud } : undefined
}

/** The bytes are read as they go, only so that a change of line or command set among them is recorded and followed. */
function addBytes(plan: PlanBuilder, chunks: Chunks): void {
  const reader = new Emulator(plan.dialect)
  for (const { bytes, waitMs } of chunks) {
    let stored = false
    const moves: {
      newLine?: Partial<LineSettings>
      possibleLine?: Partial<LineSettings>
      newCommandSet?: string
    } = {}
    reader.onTrace = ({ command, action, ignored }) => {
      if (!command?.stored || !action || ignored) return
      stored = true
      if (action.op === 'storeCommandSet') moves.newCommandSet = action.to
      const change = lineChangeOf(plan, command, action)
      const certainty = command.mayAwaitRestart ? 'possibleLine' : 'newLine'
      if (change) moves[certainty] = { ...moves[certainty], ...change }
    }
    reader.write(bytes)
    plan.add({ kind: 'raw', label, bytes, waitMs, stored, ...moves })
  }
}

/** A tester's own bytes, sent exactly as given and with exactly the pauses given. */
export function planRaw(plan: PlanBuilder, chunks: Chunks): Plan {
  if (plan.context.channel === 'hid') addReports(plan, chunks)
  else addBytes(plan, chunks)
  if (anyStored(plan.finish().steps)) plan.willStore({ isUnknown: true })
  return plan.finish()
}
