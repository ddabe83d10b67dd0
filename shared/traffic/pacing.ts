import { pauseAfter } from '../commands/command'
import { wireTimeMs } from '../display/line-settings'
import { Emulator } from '../emulator/emulator'
import { msg } from '../support/messages/message'
import type { Dialect } from '../models/dialect'
import { reportPauseMs } from '../models/hid'
import type { JobOf } from '../planner/job'
import type { Channel } from '../planner/plan'
import { sum } from '../support/collections'
import { Refusal } from '../support/errors'
import type { Chunk } from '../captures/capture'

/** Bytes to send, and the silence after them. */
export type Burst = JobOf<'raw'>['chunks'][number]

/** 1 MB takes 18 minutes at 9600 baud. */
const REPLAY_LIMITS = { megabytes: 1, writes: 20_000 } as const
const LONGEST_WAIT_MS = 3_600_000

/** Cuts traffic wherever the manual asks for silence. It remembers a command that one call leaves unfinished. */
export function pacer(dialect: Dialect, channel: Channel): (bytes: Uint8Array) => Burst[] {
  if (channel === 'hid') return (bytes) => [{ bytes, waitMs: reportPauseMs(dialect, bytes) }]
  const reader = new Emulator(dialect)
  let offset = 0
  return (bytes) => {
    const bursts: Burst[] = []
    let start = 0
    reader.onTrace = (event) => {
      const waitMs = event.command && event.action ? pauseAfter(event.command, event.action) : 0
      const end = event.offset + event.bytes.length - offset
      if (waitMs === 0 || end <= start) return
      bursts.push({ bytes: bytes.slice(start, end), waitMs })
      start = end
    }
    reader.write(bytes)
    offset += bytes.length
    return start < bytes.length ? [...bursts, { bytes: bytes.slice(start), waitMs: 0 }] : bursts
  }
}

function silenceAfter(chunk: Chunk, next: Chunk | undefined, pauseMs: number): number {
  if (!next) return pauseMs
  const gapMs = (next.atMs ?? 0) - (chunk.atMs ?? 0)
  const wireMs = chunk.channel === 'serial' ? wireTimeMs(chunk.bytes.length, chunk.line) : 0
  // A pseudo-terminal has no wire, and the time that a real one takes must not eat a pause that the program kept.
  const keptMs = chunk.direction === 'received' ? Math.min(gapMs, pauseMs) : 0
  return Math.min(Math.max(gapMs - wireMs, keptMs), LONGEST_WAIT_MS)
}

function refuseLongReplay(): never {
  throw new Refusal(msg('replay.tooLong', REPLAY_LIMITS))
}

/** A capture with its own timing, faults included. One without times gets the manual's pauses. */
export function replayBursts(dialect: Dialect, channel: Channel, capture: readonly Chunk[]): Burst[] {
  const chunks = capture.filter(({ direction }) => direction !== 'read')
  if (chunks.length === 0) throw new Refusal(msg('replay.empty'))
  if (chunks.some((chunk) => chunk.channel !== channel))
    throw new Refusal(msg('replay.otherChannel', { channel }))
  if (sum(chunks.map(({ bytes }) => bytes.length)) > REPLAY_LIMITS.megabytes * 2 ** 20) refuseLongReplay()

  const pace = pacer(dialect, channel)
  const bursts = chunks.flatMap((chunk, index) => {
    const paced = pace(chunk.bytes)
    if (chunk.atMs === undefined) return paced
    const waitMs = silenceAfter(chunk, chunks[index + 1], paced.at(-1)?.waitMs ?? 0)
    return { bytes: chunk.bytes.slice(), waitMs }
  })
  return bursts.length > REPLAY_LIMITS.writes ? refuseLongReplay() : bursts
}
