import { serialBytesOf } from '../../../shared/traffic/capture-file'
import { decodeInParts } from '../../../shared/emulator/decode'
import { dotArt } from '../../../shared/emulator/frame'
import { traceArguments, traceName } from '../../../shared/emulator/trace'
import { compactHex, spacedHex } from '../../../shared/support/hex'
import { inFile, readFileArgument, writeUserFile } from '../../storage/files'
import { emulatorFor, serialDialect, type EmulatorOptions } from '../emulator-options'
import { charsetOption, withTarget, type Cli, type TargetOptions } from '../options'
import { boxedText } from '../pictures'
import { pngOf } from '../png'

async function readStream(file: string): Promise<Uint8Array> {
  const bytes = await readFileArgument('capture', file)
  return inFile(file, () => serialBytesOf(bytes))
}

export function addRender({ program, terminal }: Cli): void {
  withTarget(program.command('render <file>'))
    .description('run a capture or raw bytes through the emulator and print the screen; - is standard input')
    .addOption(charsetOption())
    .option('--power-cycle', 'switch off and on afterwards, to see what was stored')
    .option('--png <file>', 'also save the screen as a picture')
    .action(async (file: string, options: EmulatorOptions & { powerCycle?: boolean; png?: string }) => {
      const emulator = emulatorFor(options)
      emulator.write(await readStream(file))
      if (options.powerCycle) emulator.powerCycle()
      const frame = emulator.frame()
      if (options.png) await writeUserFile(options.png, await pngOf(frame))
      const { lines, brightness, marks, annunciators } = frame
      terminal.result({ lines, dots: dotArt(frame), brightness, marks, annunciators }, () => boxedText(frame))
    })
}

export function addDecode({ program, terminal }: Cli): void {
  withTarget(program.command('decode <file>'))
    .description('name each command in a capture or raw bytes; - is standard input')
    .action(async (file: string, options: TargetOptions) => {
      const dialect = serialDialect(options)
      await terminal.list(decodeInParts(dialect, await readStream(file)), (event) => {
        const { offset, bytes, fault } = event
        const name = traceName(event)
        const details = traceArguments(event) || undefined
        if (terminal.json)
          return JSON.stringify({ offset, hex: compactHex(bytes), name, arguments: details, fault })
        return `${String(offset).padStart(6)}  ${spacedHex(bytes).padEnd(17)}  ${[name, details].filter(Boolean).join(': ')}`
      })
    })
}
