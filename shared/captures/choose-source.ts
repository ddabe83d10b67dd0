import { PLACING } from '../commands/actions'
import { Emulator } from '../emulator/emulator'
import type { Dialect } from '../models/dialect'
import { reportFault } from '../models/hid'
import { Refusal } from '../support/errors'
import { msg } from '../support/messages/message'
import type { Chunk } from './capture'
import type { Source, Write } from './formats/format'

const SAMPLE_BYTES = 2048
const MOST_SOURCES = 1000
const MOST_LISTED = 20
const COMMANDS_PER_FAULT = 4

/** The file holds the traffic of several devices, and the user must say which is the display. */
export class UnclearSource extends Refusal {
  constructor(
    readonly sources: readonly Source[],
    heading = msg('source.unclear'),
  ) {
    super([heading, ...sources.map(({ id, label }) => msg('source.choice', { id, label }))])
  }
}

interface Candidate {
  readonly source: Source
  readonly sample: Chunk[]
  bytes: number
}

function candidatesIn(writes: Iterable<Write>): Candidate[] {
  const candidates = new Map<string, Candidate>()
  for (const { source, chunk, fault } of writes) {
    if (!source || (chunk.bytes.length === 0 && !source.isNamed && !fault)) continue
    const candidate = candidates.get(source.id) ?? { source, sample: [], bytes: 0 }
    if (candidates.size < MOST_SOURCES || source.isNamed) candidates.set(source.id, candidate)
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

/**
 * The display among a file's sources: the one asked for, the one that the file names as such, or the only one whose
 * traffic reads as a display's. Nothing if there is no traffic at all.
 */
export function chooseSource(writes: Iterable<Write>, dialect?: Dialect, asked?: string): Source | undefined {
  const all = candidatesIn(writes)
  if (all.length === 0) return undefined
  const listed = all.slice(0, MOST_LISTED).map(({ source }) => source)
  if (asked !== undefined) {
    const found = all.find(({ source }) => source.id === asked)
    if (!found) throw new UnclearSource(listed, msg('source.unknown', { id: asked }))
    return found.source
  }
  const named = all.filter(({ source }) => source.isNamed)
  const candidates = named.length > 0 ? named : all
  // A display that was sent nothing may have been one of the others before it changed its USB mode.
  const isSilent = all.length > 1 && candidates.every(({ bytes }) => bytes === 0)
  const isOnlyOne = candidates.length === 1 && !candidates[0]?.source.isDoubtful && !isSilent
  const [chosen, rival] = isOnlyOne
    ? candidates
    : candidates.filter((each) => dialect && readsAsDisplay(each, dialect))
  if (!chosen || rival) throw new UnclearSource(listed)
  return chosen.source
}
