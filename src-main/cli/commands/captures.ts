import { columnOf, rowOf } from '../../../shared/display/geometry'
import type { Charset } from '../../../shared/display/text/charsets'
import { Emulator } from '../../../shared/emulator/emulator'
import { dotArt } from '../../../shared/emulator/frame'
import { factoryEeprom } from '../../../shared/emulator/state'
import { traceArguments } from '../../../shared/emulator/trace'
import { dialectOf, type Dialect } from '../../../shared/models/dialect'
import { findReportProtocol, reportFault } from '../../../shared/models/hid'
import { Refusal } from '../../../shared/support/errors'
import { compactHex, spacedHex } from '../../../shared/support/hex'
import { msg, phrase, type Message } from '../../../shared/support/messages/message'
import type { Chunk } from '../../../shared/captures/capture'
import { settingsLabel } from '../../../shared/captures/port-settings'
import { entriesInParts } from '../../../shared/traffic/entries'
import { entryDetails, entryName, type Entry } from '../../../shared/traffic/entry'
import { settingsProblem } from '../../../shared/traffic/settings-check'
import { deliver } from '../../../shared/traffic/traffic-reader'
import { HID_COMMAND_SET } from '../../../shared/models/registry'
import { inFile, writeUserFile } from '../../storage/files'
import {
  neededTarget,
  openCapture,
  withCapture,
  type CaptureOptions,
  type OpenedCapture,
} from '../open-capture'
import { charsetOption, checkCharset, type Cli } from '../options'
import { boxedText } from '../pictures'
import { pngOf } from '../png'

interface RenderOptions extends CaptureOptions {
  readonly charset?: Charset
  readonly powerCycle?: boolean
  readonly png?: string
}

interface Opened extends OpenedCapture {
  readonly dialect: Dialect
  /** Goes through all the traffic, and refuses what this display could never have been sent. */
  read(take: (chunk: Chunk) => void): void
}

async function open(cli: Cli, file: string, options: CaptureOptions): Promise<Opened> {
  // A program that wrote nothing into a pipe has left the screen blank.
  const capture = await openCapture(cli, file, { ...options, mayBeEmpty: file === '-' })
  const dialect = dialectOf(neededTarget(capture))
  const takesReports = findReportProtocol(dialect.model) !== undefined
  const read: Opened['read'] = (take) => {
    for (const chunk of capture.chunks) {
      const fault = chunk.channel === 'hid' && !takesReports && reportFault(dialect.model, chunk.bytes)
      if (fault) throw new Refusal(fault)
      // The other kind of HID display gets its serial bytes inside the reports.
      if (chunk.channel === 'serial' && takesReports && options.commandSet === HID_COMMAND_SET)
        throw new Refusal(msg('cli.serialSetOnly'))
      take(chunk)
    }
  }
  const reportSettings: Opened['reportSettings'] = () => {
    const used = capture.reportSettings()
    const problems = used?.flatMap((settings) => settingsProblem(dialect.model, settings) ?? []) ?? []
    cli.terminal.say(...problems.map((message) => msg('cli.warning', { message })))
    return used
  }
  return { ...capture, dialect, reportSettings, read: (take) => inFile(file, () => read(take)) }
}

function uncertainPlaces(cells: readonly number[]): Message {
  const places = cells.map((cell) => msg('render.place', { row: rowOf(cell), column: columnOf(cell) }))
  return msg('render.uncertain', { places: phrase(places, '; ') })
}

export function addRender(cli: Cli): void {
  const { program, terminal } = cli
  withCapture(program.command('render'))
    .description('run some traffic through the emulator and print the screen')
    .addOption(charsetOption())
    .option('--power-cycle', 'switch off and on afterwards, to see what was stored')
    .option('--png <file>', 'also save the screen as a picture')
    .action(async (file: string, options: RenderOptions) => {
      const { format, dialect, read, reportSettings } = await open(cli, file, options)
      checkCharset(dialect.model, options.charset)
      const emulator = new Emulator(dialect, factoryEeprom(dialect.model, options.charset))
      read((chunk) => deliver(emulator, { ...chunk, atMs: undefined }))
      const settings = reportSettings()
      if (options.powerCycle) emulator.powerCycle()
      const frame = emulator.frame()
      if (options.png) await writeUserFile(options.png, await pngOf(frame))
      const { lines, brightness, marks, annunciators, uncertain } = frame
      if (uncertain.length > 0) terminal.say(msg('cli.warning', { message: uncertainPlaces(uncertain) }))
      terminal.result(
        { lines, dots: dotArt(frame), brightness, marks, annunciators, uncertain, format, settings },
        () => boxedText(frame),
      )
    })
}

function decodedLine(entry: Entry, asJson: boolean): string {
  const { channel, direction, atMs, event, newSettings } = entry
  const { offset, bytes, fault } = event
  const isReport = channel === 'hid'
  const name = entryName(entry)
  const details = (isReport ? entryDetails(entry) : traceArguments(event)) || undefined
  if (asJson)
    return JSON.stringify({
      offset: isReport ? undefined : offset,
      hex: compactHex(bytes),
      name,
      arguments: details,
      fault,
      atMs,
      channel: isReport ? channel : undefined,
      direction: isReport ? direction : undefined,
      settings: newSettings,
    })
  const place = isReport ? (direction === 'read' ? 'get' : 'set') : String(offset)
  const time = atMs === undefined ? '' : `  (${(atMs / 1000).toFixed(3)} s)`
  const settings = newSettings ? `  [${settingsLabel(newSettings)}]` : ''
  return `${place.padStart(6)}  ${spacedHex(bytes).padEnd(17)}  ${details ? `${name}: ${details}` : name}${time}${settings}`
}

export function addDecode(cli: Cli): void {
  const { program, terminal } = cli
  withCapture(program.command('decode'))
    .description('name each command in some traffic')
    .action(async (file: string, options: CaptureOptions) => {
      const { dialect, chunks, read, reportSettings } = await open(cli, file, options)
      // A bad line is refused before any of the list is printed.
      read(() => undefined)
      reportSettings()
      await terminal.list(entriesInParts(dialect, chunks), (entry) => decodedLine(entry, terminal.json))
    })
}
