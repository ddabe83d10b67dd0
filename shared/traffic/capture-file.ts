import * as z from 'zod'
import { DEFAULT_LINE, PARITIES, type LineSettings } from '../display/line-settings'
import { msg } from '../support/messages/message'
import { dialectOf, type Target } from '../models/dialect'
import { targetSchema } from '../planner/job-schema'
import { Refusal, rephrased } from '../support/errors'
import { checkFormat } from '../support/file-format'
import { compactHex, parseHex } from '../support/hex'
import { parseJson, validate } from '../support/validate'
import type { Capture, Chunk } from './capture'

// One JSON value to a line, so that a long capture can be read a part at a time.

const CAPTURE_FORMAT = 'poledisplay-capture'
const CAPTURE_VERSION = 1

const NEWLINE = 0x0a
const HEADER_BYTES = 512
const CHUNK_BYTES = 1024
const LONGEST_LINE = 1024 * 1024

const headerSchema = targetSchema.extend({ format: z.string(), version: z.literal(CAPTURE_VERSION) })
const chunkSchema = z.strictObject({
  atMs: z.number().min(0).optional(),
  hex: z.string().min(2),
  direction: z.enum(['sent', 'received', 'read']).default('sent'),
  channel: z.enum(['serial', 'hid']).default('serial'),
  baud: z.int().positive().default(DEFAULT_LINE.baud),
  parity: z.enum(PARITIES).default(DEFAULT_LINE.parity),
})

/** The format is plain ASCII, so dropping a byte-order mark and zero bytes reads it in every Unicode encoding. */
function asciiText(bytes: Uint8Array): string {
  let text = ''
  for (const byte of bytes) if (byte !== 0) text += String.fromCharCode(byte)
  return text.replace(/^(ï»¿|ÿþ|þÿ)/, '').trim()
}

function* linesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length;) {
    const newline = bytes.indexOf(NEWLINE, start)
    const end = newline < 0 ? bytes.length : newline
    yield bytes.subarray(start, end)
    start = end + 1
  }
}

function parseChunk(text: string, previous: Chunk | undefined): Chunk {
  const { atMs, hex, direction, channel, baud, parity } = validate(chunkSchema, parseJson(text))
  if (previous && (atMs === undefined) !== (previous.atMs === undefined))
    throw new Refusal(msg('capture.mixedTimes'))
  if ((atMs ?? 0) < (previous?.atMs ?? 0)) throw new Refusal(msg('capture.backwards'))
  return { atMs, direction, channel, line: { baud, parity }, bytes: parseHex(hex) }
}

function* listedChunks(bytes: Uint8Array): Generator<Chunk> {
  let line = 0
  let previous: Chunk | undefined
  for (const content of linesOf(bytes)) {
    if (++line === 1) continue
    if (content.length > LONGEST_LINE) throw new Refusal(msg('capture.longLine', { line }))
    const text = asciiText(content)
    if (text === '') continue
    try {
      previous = parseChunk(text, previous)
    } catch (error) {
      throw rephrased(error, (reason) => msg('capture.inLine', { line, reason }))
    }
    yield previous
  }
}

function* rawChunks(bytes: Uint8Array, line: LineSettings): Generator<Chunk> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield { channel: 'serial', direction: 'sent', line, bytes: bytes.subarray(start, start + CHUNK_BYTES) }
}

/** A file that does not begin with the capture header is raw serial bytes. */
export function readCapture(bytes: Uint8Array): Capture {
  const opening = asciiText(bytes.subarray(0, HEADER_BYTES))
  if (!opening.startsWith('{') || !opening.includes(`"${CAPTURE_FORMAT}"`))
    return { chunks: rawChunks(bytes, DEFAULT_LINE) }
  const header = parseJson(opening.split('\n')[0] ?? '')
  checkFormat(header, CAPTURE_FORMAT, CAPTURE_VERSION)
  const { model, commandSet, quirks } = validate(headerSchema, header)
  const target = { model, commandSet, quirks }
  dialectOf(target)
  return { target, chunks: listedChunks(bytes) }
}

/** The serial traffic of a capture without its times. Raw bytes come back as they are. */
export function serialBytesOf(file: Uint8Array): Uint8Array {
  const { target, chunks } = readCapture(file)
  if (!target) return file
  // Hex takes more room than its bytes, so they always fit.
  const stream = new Uint8Array(file.length)
  let length = 0
  for (const { channel, bytes } of chunks) {
    if (channel === 'hid') throw new Refusal(msg('capture.hasReports'))
    stream.set(bytes, length)
    length += bytes.length
  }
  return stream.subarray(0, length)
}

function unlessUsual<Value>(value: Value, usual: Value): Value | undefined {
  return value === usual ? undefined : value
}

/** The file's lines, each with its line break. */
export function* captureLines(target: Target, chunks: Iterable<Chunk>): Generator<string> {
  const { model, commandSet, quirks } = target
  yield `${JSON.stringify({ format: CAPTURE_FORMAT, version: CAPTURE_VERSION, model, commandSet, quirks })}\n`
  for (const { atMs, bytes, direction, channel, line } of chunks) {
    const record: z.input<typeof chunkSchema> = {
      atMs: atMs && Math.round(atMs * 1000) / 1000,
      hex: compactHex(bytes),
      direction: unlessUsual(direction, 'sent'),
      channel: unlessUsual(channel, 'serial'),
      baud: unlessUsual(line.baud, DEFAULT_LINE.baud),
      parity: unlessUsual(line.parity, DEFAULT_LINE.parity),
    }
    yield `${JSON.stringify(record)}\n`
  }
}
