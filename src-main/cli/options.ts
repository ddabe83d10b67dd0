import { InvalidArgumentError, Option, type Command } from 'commander'
import { VIRTUAL_HID_PORT, isVirtual, type Connection } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { BAUD_RATES, PARITIES, type LineSettings, type Parity } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import { dialectOf, type Target } from '../../shared/models/dialect'
import type { Model } from '../../shared/models/model'
import { HID_COMMAND_SET, findModel } from '../../shared/models/registry'
import { Refusal } from '../../shared/support/errors'
import { CHARSETS, type Charset } from '../../shared/display/text/charsets'
import type { PlaceholderValues } from '../../shared/display/text/placeholders'
import type { Services } from '../services'
import { recipeFiles } from '../storage/documents'
import type { ExitCode, Terminal } from './terminal'

export interface Cli {
  readonly program: Command
  readonly terminal: Terminal
  readonly services: Services
  exitCode: ExitCode
}

export interface TargetOptions {
  readonly model: string
  readonly commandSet?: string
}

export interface LineOptions {
  readonly port: string
  readonly baud?: string
  readonly parity?: Parity
  readonly dsr?: boolean
}

export function withTarget(command: Command, isRequired = true): Command {
  const model = new Option('--model <model>', 'the display model; "poledisplay models" lists them')
  return command
    .addOption(model.makeOptionMandatory(isRequired))
    .option('--command-set <set>', 'the command set that it is in (default: the model’s own)')
}

export function withLineSettings(command: Command): Command {
  return command
    .addOption(
      new Option('--baud <rate>', 'the display’s present baud rate (default: 9600)').choices(
        BAUD_RATES.map(String),
      ),
    )
    .addOption(
      new Option(
        '--parity <parity>',
        'the display’s present parity (default: the model’s own, mostly none)',
      ).choices(PARITIES),
    )
}

/** An unset shell variable gives an empty one. */
export function portName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Name a port; "poledisplay ports" lists them.')
  return text
}

export function withLine(command: Command): Command {
  return withLineSettings(
    command.requiredOption('--port <port>', 'a serial path, hid:PATH or virtual', portName),
  ).option('--dsr', 'wait while the display holds DSR low')
}

export function lastLineOption(): Option {
  return new Option(
    '--last-line',
    'start at the connection settings recorded for the display, if there are any',
  )
}

export function keepPosTextOption(): Option {
  return new Option('--keep-pos-text', 'refuse a write that may permanently change the POS program’s text')
}

export function charsetOption(): Option {
  return new Option('--charset <set>', 'the character set that the display has stored now').choices(CHARSETS)
}

export function recipeOption(): Option {
  return new Option('--recipe <file>', 'switch the USB mode with this recipe, in place of the remembered one')
}

export function setOption(): Option {
  return new Option('--set <name=value>', 'fill a {name} placeholder; may be repeated').argParser(
    (pair, earlier: PlaceholderValues | undefined): PlaceholderValues => {
      const split = pair.indexOf('=')
      if (split < 1) throw new InvalidArgumentError('Write it as name=value.')
      return { ...earlier, [pair.slice(0, split)]: pair.slice(split + 1) }
    },
  )
}

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.')
  return Number(text)
}

export function targetFrom({ model, commandSet }: TargetOptions): Target {
  dialectOf({ model, commandSet })
  return { model, commandSet }
}

export async function recipeFrom({ recipe }: { recipe?: string }): Promise<Recipe | undefined> {
  return recipe === undefined ? undefined : recipeFiles.read(recipe)
}

export function checkCharset(model: Model, charset: Charset | undefined): void {
  if (charset && !model.charsets[charset])
    throw new Refusal(msg('cli.noSuchCharset', { model: model.name, charset }))
}

export function givenLine({ baud, parity }: Pick<LineOptions, 'baud' | 'parity'>): Partial<LineSettings> {
  return { ...(baud && { baud: Number(baud) }), ...(parity && { parity }) }
}

export function lineFrom(options: Pick<LineOptions, 'baud' | 'parity'>, { model }: Target): LineSettings {
  return { ...findModel(model).factoryLine, ...givenLine(options) }
}

/** A virtual display is made to be what the options say is there. */
export function connectionFrom(
  { services }: Cli,
  options: LineOptions & { charset?: Charset },
  { model, commandSet, quirks }: Target,
): Connection {
  const line = lineFrom(options, { model })
  const port = isVirtual(options.port) && commandSet === HID_COMMAND_SET ? VIRTUAL_HID_PORT : options.port
  if (isVirtual(port)) {
    services.transports.virtual.setUp(
      {
        model,
        commandSet,
        pages: quirks?.pages,
        line,
        charset: options.charset,
        usbMode: port === VIRTUAL_HID_PORT ? 'hid' : 'cdc',
      },
      0,
    )
  }
  return { port, line, honourDsr: options.dsr }
}
