import { dialectOf, type Target } from '../models/dialect'
import { Refusal } from '../support/errors'
import { compactHex } from '../support/hex'
import { msg, type Message } from '../support/messages/message'
import type { Capture, CaptureFormat, Chunk, Source } from './capture'
import { isCaptureFile, readCaptureFile } from './capture-file'
import { chooseSource } from './choose-source'
import { cArray } from './formats/c-array'
import { escapes } from './formats/escapes'
import { CHUNK_BYTES, untimed, type TextFormat, type Write } from './formats/format'
import { hex, mayBeHex } from './formats/hex'
import { offsetDump } from './formats/offset-dump'
import { portmon } from './formats/portmon'
import { socat } from './formats/socat'
import { strace } from './formats/strace'
import { headAlone, textEncoding, textOf, type Text } from './formats/text'
import { usbWrites } from './formats/usb'
import { usbmonText } from './formats/usbmon-text'
import { pcapKind } from './usb/pcap'
import { readUsbRecording } from './usb/recording'

// The one way in for traffic, on the command line and in the window.

export interface ReadOptions {
  readonly format?: CaptureFormat
  /** Which of the file's devices or ports is the display. */
  readonly source?: string
  /** The display, which helps to find it among them. */
  readonly target?: Target
  readonly mayBeEmpty?: boolean
}

type TextFormatName = Exclude<CaptureFormat, 'raw' | 'capture' | 'pcap'>

const TEXT_FORMATS: Readonly<Record<TextFormatName, TextFormat>> = {
  strace,
  socat,
  portmon,
  usbmon: usbmonText,
  xxd: offsetDump('xxd'),
  hexdump: offsetDump('hexdump'),
  od: offsetDump('od'),
  c: cArray,
  escapes,
  hex,
}
/** The logs come first, since they hold hex and escapes themselves. */
const GUESSING_ORDER: readonly TextFormatName[] = [
  'strace',
  'socat',
  'portmon',
  'usbmon',
  'xxd',
  'hexdump',
  'od',
  'c',
  'escapes',
  'hex',
]

/** A display's traffic has control codes, and a dump of it has none but these. */
const CONTROL_CODE = /[^\t\n\r -~\x80-\xff]/
/** gzip, zip, 7-Zip, and Wireshark's LZ4 and Zstandard. */
const ARCHIVE = /^(?:1f8b08|504b0304|377abcaf|04224d18|28b52ffd)/
const LONGEST_BLANK = 1024
const HOUR_MS = 3_600_000

function guessFormat(file: Uint8Array, beginning: Text): CaptureFormat {
  const { head } = beginning
  if (pcapKind(file)) return 'pcap'
  if (isCaptureFile(head)) return 'capture'
  if (ARCHIVE.test(compactHex(file.subarray(0, 4)))) throw new Refusal(msg('capture.packed'))
  if (CONTROL_CODE.test(head)) return 'raw'
  return GUESSING_ORDER.find((name) => TEXT_FORMATS[name].recognises(beginning)) ?? 'raw'
}

function* rawChunks(file: Uint8Array): Generator<Chunk> {
  for (let start = 0; start < file.length; start += CHUNK_BYTES)
    yield untimed(file.subarray(start, start + CHUNK_BYTES))
}

/** Why a file that was taken for raw bytes may be something else. */
function doubtsAbout(file: Uint8Array, beginning: Text): Message[] {
  const { head } = beginning
  if (CONTROL_CODE.test(head)) return []
  if (mayBeHex(beginning)) return [msg('capture.mayBeHex')]
  if (/^\s*\{.*"hex"/.test(head)) return [msg('capture.noHeader')]
  if (/(?:\b[0-9a-f]{2} ){3}(?:1b|0c)\b|\b(?:1b|0c)(?: [0-9a-f]{2}\b){3}/i.test(head))
    return [msg('capture.otherDump')]
  return textEncoding(file) ? [msg('capture.unicodeText')] : []
}

/** One source's traffic, with times from its first write that never fall. */
function* chunksOf(writes: Iterable<Write>, chosen: Source | undefined): Generator<Chunk> {
  let clockMs: number | undefined
  let atMs = 0
  let isTimed: boolean | undefined
  for (const { source, chunk, fault } of writes) {
    if (source?.id !== chosen?.id) continue
    if (fault) throw new Refusal(fault)
    if (chunk.bytes.length === 0) continue
    isTimed ??= chunk.atMs !== undefined
    const stepMs = (chunk.atMs ?? clockMs ?? 0) - (clockMs ?? chunk.atMs ?? 0)
    // A clock of 12 or 24 hours has turned over, or two threads were logged out of order.
    const hasTurned = stepMs < -HOUR_MS
    if (hasTurned || stepMs >= 0) {
      atMs += hasTurned ? (stepMs + 24 * HOUR_MS) % (12 * HOUR_MS) : stepMs
      clockMs = chunk.atMs ?? clockMs
    }
    yield { ...chunk, atMs: isTimed ? Math.round(atMs * 1000) / 1000 : undefined }
  }
}

function readAs(format: CaptureFormat, file: Uint8Array, options: ReadOptions): Capture {
  if (format === 'raw') return { format, notes: [], chunks: { [Symbol.iterator]: () => rawChunks(file) } }
  if (format === 'capture') return { format, notes: [], ...readCaptureFile(textOf(file)) }
  const dialect = options.target && dialectOf(options.target)
  const reader = format === 'pcap' ? undefined : TEXT_FORMATS[format]
  const recording = reader ? undefined : readUsbRecording(file)
  const writes = (): Iterable<Write> =>
    recording ? usbWrites(recording, dialect?.model) : (reader?.writes(textOf(file), dialect?.model) ?? [])
  const choice = reader?.isOneStream ? undefined : chooseSource(writes(), dialect, options.source)
  const source = choice?.source
  const name = msg(`format.${format}`)
  return {
    format,
    otherSources: choice?.others,
    notes: [
      source ? msg('capture.readAsFrom', { name, source: source.label }) : msg('capture.readAs', { name }),
    ],
    chunks: { [Symbol.iterator]: () => chunksOf(writes(), source) },
  }
}

export function readCapture(file: Uint8Array, options: ReadOptions = {}): Capture {
  const beginning = headAlone(textOf(file))
  const format = options.format ?? guessFormat(file, beginning)
  const capture = readAs(format, file, options)
  const isGuessedRaw = format === 'raw' && !options.format
  const isBlank = isGuessedRaw && file.length < LONGEST_BLANK && /^[ \t\r\n]*$/.test(beginning.head)
  if (!options.mayBeEmpty && (isBlank || capture.chunks[Symbol.iterator]().next().done))
    throw new Refusal([...capture.notes, msg('capture.empty')])
  return isGuessedRaw ? { ...capture, notes: doubtsAbout(file, beginning) } : capture
}
