import { Argument } from 'commander'
import { isVirtual } from '../../../shared/devices/port'
import { switchingModel } from '../../../shared/devices/recipe'
import { msg } from '../../../shared/support/messages/message'
import { DEFAULT_MODEL_ID } from '../../../shared/models/registry'
import { USB_MODES, type UsbMode } from '../../../shared/profile/profile'
import { DeviceFault, Refusal } from '../../../shared/support/errors'
import { listingOf } from '../../devices/usb-switch'
import {
  connectionFrom,
  positiveNumber,
  recipeFrom,
  recipeOption,
  withLineSettings,
  type Cli,
  type LineOptions,
} from '../options'
import { phasePrinter } from '../run-report'
import { EXIT, table } from '../terminal'

interface UsbModeOptions extends Omit<LineOptions, 'port'> {
  readonly port?: string
  readonly model: string
  readonly recipe?: string
  readonly guided?: boolean
  readonly forget?: boolean
  readonly timeout?: number
}

async function listModes(cli: Cli, options: UsbModeOptions): Promise<void> {
  const { port } = options
  if (port) connectionFrom(cli, { ...options, port }, options)
  const { ports } = await cli.services.transports.list()
  const survey = await cli.services.usb.survey(options.model)
  const displays = (port ? [listingOf(port, ports) ?? []].flat() : ports)
    .map((info) => ({
      port: info.port,
      mode: info.usbMode ?? (isVirtual(info.port) ? undefined : survey(info.port).mode),
    }))
    .filter(({ mode }) => mode)
  if (port && displays.length === 0) throw new DeviceFault(msg('usb.notListed', { port }))
  cli.terminal.result(port ? displays[0] : displays, () =>
    table(displays.map((display) => [display.port, display.mode ?? ''])),
  )
}

async function forgetRecipe({ services, terminal }: Cli, model: string): Promise<void> {
  await services.recipes.forget(model)
  terminal.say(msg('usb.forgotten', { model: switchingModel(model).name }))
}

export function addUsbMode(cli: Cli): void {
  const { program, terminal, services } = cli
  withLineSettings(program.command('usb-mode'))
    .summary('show a USB display’s mode, or switch it between HID and CDC')
    .description(
      'Show a USB display’s mode, or switch it. The manufacturer has not published the bytes that switch it. Without a recipe (see learn-switch), this command lists the steps in the manufacturer’s tool. It then waits for the display to come back.',
    )
    .addArgument(new Argument('[mode]', 'the mode to switch to').choices(USB_MODES))
    .option('--port <port>', 'the display as it is listed now')
    .option('--model <model>', 'the display model', DEFAULT_MODEL_ID)
    .addOption(recipeOption())
    .option('--guided', 'use the manufacturer’s tool even where there is a recipe')
    .option('--forget', 'forget the recipe remembered for the model')
    .option('--timeout <seconds>', 'how long to wait for the display', positiveNumber)
    .action(async (to: UsbMode | undefined, options: UsbModeOptions) => {
      if (options.forget) await forgetRecipe(cli, options.model)
      if (!to) return listModes(cli, options)
      const { port, model, guided, timeout } = options
      if (!port) throw new Refusal(msg('cli.needsPort'))
      const recipe = await recipeFrom(options)
      const connection = connectionFrom(cli, { ...options, port }, { model })
      const caution = await services.usb.cautionFor(connection.port, to)
      if (caution) terminal.say(caution)
      if (caution && !(await terminal.mayGoOn(msg('usb.anyway')))) {
        cli.exitCode = EXIT.cancelled
        return
      }
      const result = await services.usb.switchMode({
        recipe,
        connection,
        model,
        to,
        guided,
        timeoutMs: timeout && timeout * 1000,
        signal: terminal.cancellation,
        onPhase: phasePrinter(terminal),
      })
      terminal.result(result, () => [
        terminal.text(
          msg(`usb.result.${result.status}`, { port: result.port, mode: result.mode.toUpperCase() }),
        ),
      ])
      if (result.status === 'cancelled') cli.exitCode = EXIT.cancelled
    })
}
