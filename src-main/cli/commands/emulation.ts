import { once } from 'node:events'
import { Option } from 'commander'
import { decodeInParts } from '../../../shared/emulator/decode'
import { Emulator } from '../../../shared/emulator/emulator'
import { dotArt, type Frame } from '../../../shared/emulator/frame'
import { factoryEeprom } from '../../../shared/emulator/state'
import { traceArguments, traceName } from '../../../shared/emulator/trace'
import { msg } from '../../../shared/i18n/message'
import { dialectOf, type Dialect } from '../../../shared/models/dialect'
import { HID_COMMAND_SET } from '../../../shared/models/registry'
import { Refusal, type DeviceFault } from '../../../shared/support/errors'
import { compactHex, spacedHex } from '../../../shared/support/hex'
import type { Charset } from '../../../shared/text/charsets'
import { readFileArgument, writeUserFile } from '../../storage/files'
import { now } from '../../support/time'
import { listenOnPort, listenOnPseudoTerminal, type Receiver } from '../../transports/listen'
import {
  charsetOption,
  lineFrom,
  withLineSettings,
  withTarget,
  type Cli,
  type LineOptions,
  type TargetOptions,
} from '../options'
import { boxedText, brailleDots, pngOf } from '../pictures'
import { EXIT, type Terminal } from '../terminal'

const FRAME_MS = 50

interface EmulatorOptions extends TargetOptions {
  readonly charset?: Charset
}

function serialDialect(options: TargetOptions): Dialect {
  const dialect = dialectOf(options)
  if (options.commandSet === HID_COMMAND_SET) throw new Refusal(msg('cli.serialSetOnly'))
  return dialect
}

function emulatorFor(options: EmulatorOptions, startedAt = 0): Emulator {
  const dialect = serialDialect(options)
  const { model } = dialect
  const { charset } = options
  if (charset && !model.charsets[charset])
    throw new Refusal(msg('cli.noSuchCharset', { model: model.name, charset }))
  return new Emulator(dialect, factoryEeprom(model, charset), startedAt)
}

function addRender({ program, terminal }: Cli): void {
  withTarget(program.command('render <file>'))
    .description('run raw bytes through the emulator and print the screen; - is standard input')
    .addOption(charsetOption())
    .option('--power-cycle', 'switch off and on afterwards, to see what was stored')
    .option('--png <file>', 'also save the screen as a picture')
    .action(async (file: string, options: EmulatorOptions & { powerCycle?: boolean; png?: string }) => {
      const emulator = emulatorFor(options)
      emulator.write(await readFileArgument('capture', file))
      if (options.powerCycle) emulator.powerCycle()
      const frame = emulator.frame()
      if (options.png) await writeUserFile(options.png, await pngOf(frame))
      const { lines, brightness, marks, annunciators } = frame
      terminal.result({ lines, dots: dotArt(frame), brightness, marks, annunciators }, () => boxedText(frame))
    })
}

function addDecode({ program, terminal }: Cli): void {
  withTarget(program.command('decode <file>'))
    .description('name each command in raw bytes; - is standard input')
    .action(async (file: string, options: TargetOptions) => {
      const dialect = serialDialect(options)
      await terminal.list(decodeInParts(dialect, await readFileArgument('capture', file)), (event) => {
        const { offset, bytes, fault } = event
        const name = traceName(event)
        const details = traceArguments(event) || undefined
        if (terminal.json)
          return JSON.stringify({ offset, hex: compactHex(bytes), name, arguments: details, fault })
        return `${String(offset).padStart(6)}  ${spacedHex(bytes).padEnd(17)}  ${[name, details].filter(Boolean).join(': ')}`
      })
    })
}

/** Prints each new screen: over the last one in a terminal, and one after another elsewhere. */
function screenPrinter(terminal: Terminal): (frame: Frame) => void {
  const redraws = process.stdout.isTTY && !terminal.json
  let last: string[] = []
  return (frame) => {
    const picture = redraws ? [...boxedText(frame), ...brailleDots(frame)] : boxedText(frame)
    if (picture.join() === last.join()) return
    if (redraws) process.stdout.moveCursor(0, -last.length)
    terminal.result({ lines: frame.lines }, () => picture)
    last = picture
  }
}

function addEmulate(cli: Cli): void {
  const { program, terminal } = cli
  withLineSettings(withTarget(program.command('emulate')))
    .description('be a display for other programs, until Ctrl+C')
    .addOption(
      new Option('--pty <link>', 'make a pseudo-terminal, and a link to it at this path').conflicts('port'),
    )
    .option('--port <port>', 'listen on an existing serial port')
    .addOption(charsetOption())
    .action(
      async (options: EmulatorOptions & Omit<LineOptions, 'port'> & { pty?: string; port?: string }) => {
        if (!options.pty && !options.port) throw new Refusal(msg('cli.ptyOrPort'))
        const emulator = emulatorFor(options, now())
        const print = screenPrinter(terminal)
        const stopped = once(terminal.cancellation, 'abort').then(() => undefined)
        let onLost: Receiver['onLost'] = () => undefined
        const lost = new Promise<DeviceFault>((resolve) => (onLost = resolve))
        const receiver: Receiver = {
          onLost,
          onData(bytes) {
            emulator.write(bytes, now())
            print(emulator.frame(now()))
          },
        }

        const listening = await (options.port
          ? listenOnPort(receiver, options.port, lineFrom(options))
          : listenOnPseudoTerminal(receiver, options.pty))
        terminal.say(
          msg('cli.listening', {
            path: listening.path,
            model: emulator.dialect.model.name,
            set: emulator.dialect.set.name,
          }),
        )
        const tick = (): void => print(emulator.frame(now()))
        tick()
        const timer = setInterval(() => void (emulator.isMoving(now() - FRAME_MS) && tick()), FRAME_MS)
        const fault = await Promise.race([stopped, lost])
        clearInterval(timer)
        await listening.close()
        if (fault) throw fault
        cli.exitCode = EXIT.cancelled
      },
    )
}

export function addEmulation(cli: Cli): void {
  addRender(cli)
  addDecode(cli)
  addEmulate(cli)
}
