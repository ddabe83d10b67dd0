import { BOTH_ROWS, rowSlice } from '../../display/geometry'
import { msg } from '../../support/messages/message'
import type { PlanBuilder } from '../builder'
import type { Content, ScreenCodes } from '../content'
import { drawScreen } from './drawing'

function storeLayer(plan: PlanBuilder, kind: 'welcome' | 'layers', layer: number, screen: ScreenCodes): void {
  const label = kind === 'welcome' ? msg('step.storeWelcome') : msg('step.storeLayer', { layer })
  plan.send(kind, label, [...drawScreen(plan.dialect, screen), { op: 'storeLayer', layer }])
}

export function storeMessages(plan: PlanBuilder, { welcome, layers }: Content): void {
  const welcomeIsLayer = plan.can.welcome === 'layer-1' && welcome !== undefined
  for (const [layer, screen] of layers) {
    if (layer !== 1 || !welcomeIsLayer) storeLayer(plan, 'layers', layer, screen)
    else if (screen.some((code, cell) => code !== welcome[cell]))
      plan.refuse('layer-conflict', msg('layers.welcomeConflict', plan.target))
  }

  if (layers.has(1) && !welcome && plan.dialect.model.welcomeIsLayerOneIn)
    plan.warn('motion', msg('warn.layerIsWelcome', plan.target))

  if (layers.size > 0 && plan.dialect.row('storeLayer')?.unsureAtPowerOn)
    plan.warn('motion', msg('model.layersMayNotLast', plan.target))
  if (welcome && plan.dialect.row('storeWelcome')?.unsureAtPowerOn) {
    plan.warn('motion', msg('model.welcomeAssumed', plan.target))
    plan.ask(msg('model.checkWelcome'))
  }

  if (welcomeIsLayer) {
    storeLayer(plan, 'welcome', 1, welcome)
  } else if (welcome) {
    // A blank line is stored as spaces: the erase command would also reset the baud rate.
    for (const row of BOTH_ROWS) {
      plan.send('welcome', msg('step.storeWelcomeLine', { row }), [
        { op: 'storeWelcome', row, codes: rowSlice(welcome, row) },
      ])
    }
  }
}
