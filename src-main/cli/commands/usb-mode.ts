import { Argument } from 'commander'
import { msg } from '../../../shared/support/messages/message'
import { DEFAULT_MODEL_ID } from '../../../shared/models/registry'
import { USB_MODES, type UsbMode } from '../../../shared/profile/profile'
import { DeviceFault, Refusal } from '../../../shared/support/errors'
import { recipeFiles } from '../../storage/documents'
import { connectionFrom, positiveNumber, withLineSettings, type Cli, type LineOptions } from '../options'
import { phasePrinter } from '../run-report'
import { EXIT, table } from '../terminal'

interface UsbModeOptions extends Omit<LineOptions, 'port'> {
  readonly port?: string
  readonly model: string
  readonly recipe?: string
  readonly guided?: boolean
  readonly timeout?: number
}

async function listModes(cli: Cli, options: UsbModeOptions): Promise<void> {
  const { port } = options
  if (port) connectionFrom(cli, { ...options, port }, options)
  const { ports } = await cli.services.transports.list()
  const displays = ports
    .filter((info) => info.usbMode && (!port || info.port === port))
    .map((info) => ({ port: info.port, mode: info.usbMode }))
  if (port && displays.length === 0) throw new DeviceFault(msg('usb.notListed', { port }))
  cli.terminal.result(port ? displays[0] : displays, () =>
    table(displays.map((display) => [display.port, display.mode ?? ''])),
  )
}

export function addUsbMode(cli: Cli): void {
  const { program, terminal, services } = cli
  withLineSettings(program.command('usb-mode'))
    .summary('show a USB display’s mode, or switch it between HID and CDC')
    .description(
      'Show a USB display’s mode, or switch it. The manufacturer has not published the switch bytes, so without a recipe this guides you through MPOS-Master and watches for the display to return.',
    )
    .addArgument(new Argument('[mode]', 'the mode to switch to').choices(USB_MODES))
    .option('--port <port>', 'the display as it is listed now')
    .option('--model <model>', 'the display model', DEFAULT_MODEL_ID)
    .option('--recipe <file>', 'a recipe from the manufacturer or your firmware team')
    .option('--guided', 'use the manufacturer’s tool even where there is a recipe')
    .option('--timeout <seconds>', 'how long to wait for the display', positiveNumber)
    .action(async (to: UsbMode | undefined, options: UsbModeOptions) => {
      if (!to) return listModes(cli, options)
      const { port, model, guided, timeout } = options
      if (!port) throw new Refusal(msg('cli.needsPort'))
      const result = await services.usb.switchMode({
        recipe: options.recipe === undefined ? undefined : await recipeFiles.read(options.recipe),
        connection: connectionFrom(cli, { ...options, port }, { model }),
        model,
        to,
        guided,
        timeoutMs: timeout && timeout * 1000,
        signal: terminal.cancellation,
        onPhase: phasePrinter(terminal, to),
      })
      terminal.result(result, () => [
        terminal.text(
          msg(`usb.result.${result.status}`, { port: result.port, mode: result.mode.toUpperCase() }),
        ),
      ])
      if (result.status === 'cancelled') cli.exitCode = EXIT.cancelled
    })
}
