import * as z from 'zod'
import { DEFAULT_LINE, PARITIES } from '../display/line-settings'
import { msg } from '../support/messages/message'
import { dialectOf, type Target } from '../models/dialect'
import { targetSchema } from '../planner/job-schema'
import { Refusal, rephrased } from '../support/errors'
import { checkFormat } from '../support/file-format'
import { compactHex, parseHex } from '../support/hex'
import { parseJson, validate } from '../support/validate'
import type { Capture, Chunk } from './capture'
import { inLine, isRemark, linesOf, type Line, type Text } from './formats/text'

// One JSON value to a line, so that a long capture can be read a part at a time.

const CAPTURE_FORMAT = 'poledisplay-capture'
const CAPTURE_VERSION = 1

const headerSchema = targetSchema.extend({ format: z.string(), version: z.literal(CAPTURE_VERSION) })
const chunkSchema = z.strictObject({
  atMs: z.number().min(0).optional(),
  hex: z.string().min(2),
  direction: z.enum(['sent', 'received', 'read']).default('sent'),
  channel: z.enum(['serial', 'hid']).default('serial'),
  baud: z.int().positive().optional(),
  parity: z.enum(PARITIES).optional(),
})

function parseChunk(text: string, previous: Chunk | undefined): Chunk {
  const { atMs, hex, direction, channel, baud, parity } = validate(chunkSchema, parseJson(text))
  if (previous && (atMs === undefined) !== (previous.atMs === undefined))
    throw new Refusal(msg('capture.mixedTimes'))
  if ((atMs ?? 0) < (previous?.atMs ?? 0)) throw new Refusal(msg('capture.backwards'))
  const line = { baud: baud ?? DEFAULT_LINE.baud, parity: parity ?? DEFAULT_LINE.parity }
  // A file that never gives the settings may have been written by hand, without knowing them.
  const isGiven = channel === 'serial' && (baud ?? parity ?? previous?.settings) !== undefined
  const settings = isGiven ? { ...line, dataBits: 8, stopBits: 1 } : undefined
  return { atMs, direction, channel, line, settings, bytes: parseHex(hex) }
}

function* recordsOf(text: Text): Generator<Line> {
  for (const line of linesOf(text)) if (!isRemark(line)) yield line
}

function* listedChunks(text: Text): Generator<Chunk> {
  const lines = recordsOf(text)
  let previous: Chunk | undefined
  // The header has been read.
  lines.next()
  for (const line of lines) {
    try {
      previous = parseChunk(line.text, previous)
    } catch (error) {
      throw rephrased(error, (reason) => inLine(line, reason))
    }
    yield previous
  }
}

/** True of the program's other files too, so that a profile given by mistake is refused and not drawn. */
export function isCaptureFile(head: string): boolean {
  return /^[ \t]*[[{]/m.test(head) && /"format"\s*:\s*"poledisplay-/.test(head)
}

export function readCaptureFile(text: Text): Pick<Capture, 'target' | 'chunks'> {
  const [first] = recordsOf(text)
  if (!first?.text.includes(`"${CAPTURE_FORMAT}"`)) throw new Refusal(msg('capture.notOurs'))
  const header = parseJson(first.text)
  checkFormat(header, CAPTURE_FORMAT, CAPTURE_VERSION)
  const { model, commandSet, quirks } = validate(headerSchema, header)
  const target = { model, commandSet, quirks }
  dialectOf(target)
  return { target, chunks: { [Symbol.iterator]: () => listedChunks(text) } }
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
