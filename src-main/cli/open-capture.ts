import { Option, type Command } from 'commander'
import { dialectOf, inOtherSet, type Target } from '../../shared/models/dialect'
import { Refusal } from '../../shared/support/errors'
import { msg, type Message } from '../../shared/support/messages/message'
import { CAPTURE_FORMATS, type CaptureFormat, type Chunk } from '../../shared/captures/capture'
import { addSettings, type PortSettings } from '../../shared/captures/port-settings'
import { settingsNotes } from '../../shared/traffic/settings-check'
import { readCapture } from '../../shared/captures/read-capture'
import { inFile, readFileArgument } from '../storage/files'
import { askedTarget, withRecordedPages } from './capture-target'
import { portName, withTarget, type Cli, type TargetOptions } from './options'

export interface CaptureOptions extends Partial<TargetOptions> {
  readonly format?: CaptureFormat
  readonly source?: string
  readonly profile?: string
  readonly port?: string
  readonly mayBeEmpty?: boolean
}

export interface OpenedCapture {
  readonly format: CaptureFormat
  /** From the options, or else from the file. */
  readonly target: Target | undefined
  readonly chunks: Iterable<Chunk>
  /** Prints a note on the connection settings of the chunks that have been read, and returns those for JSON. */
  readonly reportSettings: () => PortSettings[] | undefined
}

export function withCapture(command: Command): Command {
  return withTarget(command.argument('<file>', 'a capture, a dump or raw bytes; - is standard input'), false)
    .addOption(
      new Option('--format <format>', 'what the file is (default: guessed)').choices(CAPTURE_FORMATS),
    )
    .option('--source <id>', 'which device or port in the file is the display')
    .option('--profile <file>', 'take the model, the command set and the quirks from this profile')
    .option(
      '--port <port>',
      'use the code pages that "poledisplay letters" found on this port; it is not opened',
      portName,
    )
}

function described(target: Target): Message {
  const { model, set } = dialectOf(target)
  return msg('capture.display', { model: model.name, set: set.name })
}

/** The file's header fills in what the options leave out. */
function targetOf(
  asked: Target | undefined,
  { commandSet }: CaptureOptions,
  header: Target | undefined,
): Target | undefined {
  if (!header || (asked && asked.model !== header.model)) return asked
  const inSet = inOtherSet(header, asked?.commandSet ?? commandSet ?? header.commandSet)
  return { ...inSet, quirks: asked?.quirks ?? inSet.quirks }
}

function contradicts(target: Target, header: Target): boolean {
  const { model, set } = dialectOf(target)
  return model.id !== header.model || (!model.allSetsLive && set !== dialectOf(header).set)
}

/** Reads the file, and says how it was understood. */
export async function openCapture(
  { terminal, services }: Cli,
  file: string,
  options: CaptureOptions,
): Promise<OpenedCapture> {
  const asked = await askedTarget(options)
  const bytes = await readFileArgument('capture', file)
  const {
    format,
    notes,
    chunks,
    otherSources = [],
    target: header,
  } = inFile(file, () => readCapture(bytes, { ...options, target: asked }))
  const stated = targetOf(asked, options, header)
  const { target, notes: pageNotes } = await withRecordedPages(services, stated, options.port)
  const overruled =
    target && header && contradicts(target, header)
      ? [msg('capture.overruled', { made: described(header), asked: described(target) })]
      : []
  const others =
    options.source === undefined
      ? otherSources.map(({ id, label }) => msg('source.other', { id, label }))
      : []
  const say = (messages: readonly Message[]): void =>
    terminal.say(...messages.map((message) => msg('cli.warning', { message })))
  say([...notes, ...others, ...overruled, ...pageNotes])

  // The settings are collected on the way, since a second pass through a long file takes seconds.
  const used: PortSettings[] = []
  return {
    format,
    target,
    chunks: {
      *[Symbol.iterator]() {
        for (const chunk of chunks) {
          addSettings(used, chunk.settings)
          yield chunk
        }
      },
    },
    reportSettings() {
      say(settingsNotes(used, target && dialectOf(target).model))
      return used.length > 0 ? used : undefined
    },
  }
}

export function neededTarget({ target }: OpenedCapture): Target {
  if (!target) throw new Refusal(msg('capture.needsModel'))
  return target
}
