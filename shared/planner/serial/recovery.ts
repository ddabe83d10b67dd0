import { OVERWRITE, type Action } from '../../commands/actions'
import { withAttention } from '../../commands/command'
import { encodeCommand } from '../../commands/encoder'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'

// A plan cannot know what the POS program left behind, so it first brings the display to a known state.

const CURSOR_OFF: Action = { op: 'cursor', shape: 'off' }

function restoreAttention(plan: PlanBuilder): void {
  const row = plan.dialect.row('attention')
  if (!row) return
  const [first = 0, second = 0] = row.prefix
  // Leaving the set and coming back to it forgets whatever code was in force.
  const otherSets = plan.dialect.choices<string>('switchSet', 'to').filter((id) => id !== plan.dialect.set.id)
  plan.send(
    'prepare',
    msg('step.attention'),
    otherSets.map((to): Action => ({ op: 'switchSet', to })),
  )
  const bytes = (plan.dialect.set.strayAttentionCodes ?? [])
    .flatMap((stray) => withAttention([row], ...stray))
    .flatMap((strayRow) => encodeCommand(strayRow, { op: 'attention', first, second }) ?? [])
  if (bytes.length > 0)
    plan.add({
      kind: 'prepare',
      label: msg('step.attention'),
      bytes: Uint8Array.from(bytes),
      waitMs: 0,
      stored: false,
    })
}

/** Selecting comes first: sent earlier, the clear that ends string mode could reach a cascaded printer. */
export function takeControl(plan: PlanBuilder, { keepScreen = false } = {}): void {
  restoreAttention(plan)
  const actions = plan.supported([
    { op: 'select', device: 'display' },
    { op: 'enable', on: true },
    { op: 'switchSet', to: plan.dialect.set.id },
    ...(keepScreen ? [] : [{ op: 'clear' } as const, OVERWRITE]),
  ])
  plan.send('prepare', msg('step.takeControl'), actions)
}

const PLAIN_TEXT: readonly Action[] = [
  ...[1, 2, 3, 4].map((window): Action => ({ op: 'cancelWindow', window })),
  { op: 'reverse', on: false },
  { op: 'blink', intervalMs: 0 },
  { op: 'blinkLines', lines: 'upper', on: false },
  { op: 'blinkLines', lines: 'lower', on: false },
  { op: 'annunciator', column: 0, on: false },
  CURSOR_OFF,
]

/** Undoes whatever would hide or distort text. Initialising is the last resort, as it also resets brightness. */
export function clearEffects(plan: PlanBuilder, mustInitialise: boolean): void {
  if (mustInitialise || plan.dialect.set.initialiseBeforeText) {
    const { defaultMode = 'overwrite', defaultsUnpublished } = plan.dialect.set
    plan.send('reset', msg('step.initialise'), [
      { op: 'initialise' },
      // It is not known that a display with two modes keeps its mode.
      ...plan.supported([{ op: 'switchSet', to: plan.dialect.set.id }]),
      ...(defaultsUnpublished || defaultMode !== 'overwrite' ? [OVERWRITE] : []),
      ...(defaultsUnpublished ? [CURSOR_OFF] : []),
    ])
    return
  }
  const endsByItself = (action: Action): boolean => plan.dialect.row(action.op)?.endsOnInput ?? false
  plan.send(
    'prepare',
    msg('step.clearEffects'),
    plan.supported(PLAIN_TEXT).filter((action) => !endsByItself(action)),
  )
}
