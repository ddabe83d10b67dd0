import { PLACING } from '../commands/actions'
import { Emulator } from '../emulator/emulator'
import type { Dialect } from '../models/dialect'
import { reportFault } from '../models/hid'
import { Refusal } from '../support/errors'
import { msg } from '../support/messages/message'
import type { Chunk, Source } from './capture'
import type { Write } from './formats/format'

const SAMPLE_BYTES = 2048
const MOST_SOURCES = 1000
const MOST_LISTED = 20
const COMMANDS_PER_FAULT = 4

/** The file holds the traffic of several devices, and the user must say which is the display. */
export class UnclearSource extends Refusal {
  constructor(
    readonly sources: readonly Source[],
    readonly heading = msg('source.unclear'),
  ) {
    super([heading, ...sources.map(({ id, label }) => msg('source.choice', { id, label }))])
  }
}

interface Candidate {
  readonly source: Source
  readonly sample: Chunk[]
  bytes: number
}

function hasId({ id, otherId }: Source, asked: string | undefined): boolean {
  return asked !== undefined && (id === asked || otherId === asked)
}

function candidatesIn(writes: Iterable<Write>, asked: string | undefined): Candidate[] {
  const candidates = new Map<string, Candidate>()
  for (const { source, chunk, fault } of writes) {
    if (!source || (chunk.bytes.length === 0 && !source.isIdentified && !fault)) continue
    const candidate = candidates.get(source.id) ?? { source, sample: [], bytes: 0 }
    if (candidates.size < MOST_SOURCES || source.isIdentified || hasId(source, asked))
      candidates.set(source.id, candidate)
    if (candidate.bytes >= SAMPLE_BYTES || chunk.bytes.length === 0) continue
    candidate.sample.push({ ...chunk, bytes: chunk.bytes.subarray(0, SAMPLE_BYTES) })
    candidate.bytes += chunk.bytes.length
  }
  return [...candidates.values()]
}

function readsAsDisplay({ sample }: Candidate, dialect: Dialect): boolean {
  const emulator = new Emulator(dialect)
  let placings = 0
  let commands = 0
  let faults = 0
  emulator.onTrace = ({ action, fault }) => {
    if (fault) faults++
    else if (action) commands++
    if (action && (PLACING.includes(action.op) || (action.op === 'move' && action.to === 'home'))) placings++
  }
  for (const { channel, direction, bytes } of sample) {
    if (channel === 'serial') emulator.write(bytes)
    else if (direction === 'read') continue
    else if (reportFault(dialect.model, bytes)) faults++
    else placings = ++commands
  }
  return placings > 0 && faults * COMMANDS_PER_FAULT <= commands
}

function listed(candidates: readonly Candidate[]): Source[] {
  const sources = candidates.map(({ source }) => source)
  return sources.sort((a, b) => Number(a.isOtherKind ?? 0) - Number(b.isOtherKind ?? 0)).slice(0, MOST_LISTED)
}

function onlyDisplay(candidates: readonly Candidate[], dialect: Dialect | undefined): Candidate | undefined {
  const displays = candidates.filter((candidate) => dialect && readsAsDisplay(candidate, dialect))
  return displays.length === 1 ? displays[0] : undefined
}

function askedFor(all: readonly Candidate[], dialect: Dialect | undefined, id: string): Candidate {
  const matches = all.filter(({ source }) => hasId(source, id))
  if (matches.length === 0) throw new UnclearSource(listed(all), msg('source.unknown', { id }))
  const chosen = matches.length === 1 ? matches[0] : onlyDisplay(matches, dialect)
  if (!chosen) throw new UnclearSource(listed(matches))
  return chosen
}

function likeliest(all: readonly Candidate[], dialect: Dialect | undefined): Candidate {
  const identified = all.filter(({ source }) => source.isIdentified)
  const possible = all.filter(({ source }) => !source.isOtherKind)
  const [first, second] = identified.length > 0 ? identified : possible
  // A display that was sent nothing may have been one of the other devices before it changed its USB mode.
  if (first && !second && (first.bytes > 0 || possible.length === 1)) return first
  const chosen =
    identified.length > 0
      ? onlyDisplay(identified, dialect)
      : (onlyDisplay(possible, dialect) ?? onlyDisplay(all, dialect))
  if (!chosen) throw new UnclearSource(listed(all), msg(first ? 'source.unclear' : 'source.otherKinds'))
  return chosen
}

/**
 * Finds the display among a file's sources: the one asked for, the one that the file identifies, the only one, or the
 * only one whose traffic reads as a display's. Nothing if there is no traffic at all.
 */
export function chooseSource(
  writes: Iterable<Write>,
  dialect?: Dialect,
  asked?: string,
): { source: Source; others: Source[] } | undefined {
  const all = candidatesIn(writes, asked)
  if (all.length === 0) return undefined
  const chosen = asked === undefined ? likeliest(all, dialect) : askedFor(all, dialect, asked)
  return { source: chosen.source, others: listed(all.filter((other) => other !== chosen && other.bytes > 0)) }
}
