import { once } from 'node:events'
import { Option } from 'commander'
import type { Frame } from '../../../shared/emulator/frame'
import { lineWarnings } from '../../../shared/models/present-line'
import { msg } from '../../../shared/support/messages/message'
import { Refusal, type DeviceFault } from '../../../shared/support/errors'
import { now } from '../../support/time'
import { listenOnPort, listenOnPseudoTerminal, type Receiver } from '../../transports/listen'
import { emulatorFor, type EmulatorOptions } from '../emulator-options'
import { charsetOption, lineFrom, withLineSettings, withTarget, type Cli, type LineOptions } from '../options'
import { boxedText, brailleDots } from '../pictures'
import { EXIT, type Terminal } from '../terminal'

const FRAME_MS = 50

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

export function addEmulate(cli: Cli): void {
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

        const line = lineFrom(options, options)
        terminal.say(...lineWarnings(emulator.dialect.model, line))
        const listening = await (options.port
          ? listenOnPort(receiver, options.port, line)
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
