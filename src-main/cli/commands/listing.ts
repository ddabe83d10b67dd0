import { isVirtual } from '../../../shared/devices/port'
import { possibleLinesLabel } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import type { Model } from '../../../shared/models/model'
import { MODELS, commandSetIds } from '../../../shared/models/registry'
import type { Cli } from '../options'
import { table } from '../terminal'

function describeModel(
  model: Model,
): { id: string; name: string; commandSets: string[] } & Record<string, unknown> {
  const { welcome, layers, glyphLimit, glyphLimitKnown, baud, parity, charset } = capabilitiesOf(
    dialectOf({ model: model.id }),
  )
  return {
    id: model.id,
    name: model.name,
    make: model.make,
    otherNames: model.otherNames,
    source: model.source,
    factoryLine: model.factoryLine,
    commandSets: commandSetIds(model),
    defaultCommandSet: model.commandSets[0].id,
    storesWelcome: welcome !== 'none',
    layers,
    userCharacters: glyphLimitKnown ? glyphLimit : null,
    settings: { baud, parity, charset },
  }
}

export function addListing({ program, terminal, services }: Cli): void {
  program
    .command('models')
    .description('list the display models and their command sets')
    .action(() => {
      const models = MODELS.map(describeModel)
      terminal.result(models, () =>
        table(models.map(({ id, name, commandSets }) => [id, name, commandSets.join(' ')])),
      )
    })

  program
    .command('ports')
    .description('list serial ports and HID displays, without opening any')
    .action(async () => {
      const { ports, hidFault } = await services.transports.list()
      if (hidFault) terminal.say(hidFault)
      terminal.result(ports, () =>
        table(
          ports.map(({ port, name, model, possibleModels }) => [
            port,
            isVirtual(port) ? terminal.text(msg('device.virtual')) : (name ?? ''),
            possibleModels
              ? terminal.text(msg('device.perhaps', { models: possibleModels.join(', ') }))
              : (!isVirtual(port) && model) || '',
          ]),
        ),
      )
    })

  program
    .command('history')
    .description('list what was written to the display on a port, newest first')
    .requiredOption('--port <port>', 'where the display is, or was last seen')
    .action(async ({ port }: { port: string }) => {
      const entries = await services.records.historyOf(port)
      const rows = entries.map((entry) => [
        entry.id,
        terminal.text(msg(`status.${entry.status}`)),
        `${entry.stepsDone}/${entry.steps}`,
        possibleLinesLabel(entry.possibleLines),
        entry.profile?.welcome?.join(' / ') ?? entry.kind,
      ])
      terminal.result(entries, () => table(rows))
    })
}
