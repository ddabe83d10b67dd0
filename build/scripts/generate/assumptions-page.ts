import { syntaxOf } from '../../../shared/commands/describe'
import { EMULATOR_ASSUMPTIONS } from '../../../shared/emulator/assumptions'
import { MODELS } from '../../../shared/models/registry'
import { cached, unique } from '../../../shared/support/collections'
import { ownRows, tablesOf } from './dialects'
import { MANUAL_READINGS } from './manual-readings'
import { code, page, table } from './markdown'

/** Each assumption once, with the commands and models that it covers. */
function commandAssumptions(): string {
  const places = new Map<string, { names: string[]; bytes: string[]; models: string[] }>()
  for (const model of MODELS) {
    for (const row of tablesOf(model).flatMap((set) => ownRows(model, set))) {
      if (!row.assumed) continue
      const place = cached(places, row.assumed, () => ({ names: [], bytes: [], models: [] }))
      place.names.push(row.name)
      place.bytes.push(code(syntaxOf(row)))
      place.models.push(model.name)
    }
  }
  const rows = [...places].map(([assumed, { names, bytes, models }]) => [
    ...[names, bytes, models].map((list) => unique(list).join('<br>')),
    assumed,
  ])
  return table(['Command', 'Bytes', 'Models', 'Assumption'], rows)
}

export function assumptionsPage(): string {
  return page([
    '# Assumptions',
    'What this program assumes where no source gives the answer. None of it was tried on hardware. A [quick run](firmware-testers.md#quick-run) tests these assumptions on your display. [Models](models.md) has the assumptions about a whole model.',
    '## About every display',
    table(['Topic', 'What the emulator does'], Object.entries(EMULATOR_ASSUMPTIONS)),
    '## About a command',
    commandAssumptions(),
    '## Misprints in the manuals',
    table(['Printed', 'Read as'], MANUAL_READINGS),
  ])
}
