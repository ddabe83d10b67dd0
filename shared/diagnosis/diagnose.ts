import type { Charset } from '../display/text/charsets'
import type { Frame } from '../emulator/frame'
import { dialectOf, type Dialect, type Target } from '../models/dialect'
import { DEFAULT_MODEL_ID } from '../models/registry'
import { msg } from '../support/messages/message'
import type { Chunk } from '../captures/capture'
import { deliver } from '../traffic/traffic-reader'
import { checkCodePage } from './code-page'
import { checkCommandSet } from './command-set'
import { fitsOf, isFitting, type Fit } from './fits'
import type { Check, Hint, HintId } from './hint'
import { checkSelection, checkStringMode, printerHint } from './ignored-text'
import { checkClearing, checkLineFeed, checkScrollMode } from './layout'
import { displayFor, play, screensOf, scriptOf, type Script } from './script'
import { checkUtf8 } from './utf-8'

export interface Diagnosis {
  /** Best first. */
  readonly fits: readonly Fit[]
  /** The display that the hints are about: the one asked for, or else the best fit. */
  readonly dialect: Dialect
  /** With no display named, the stored set that the text calls for, if that is not the factory's. */
  readonly assumedCharset?: Charset
  readonly hints: readonly Hint[]
  /** The last screen, or the first that comes out wrong if that one is right. */
  readonly screen: Frame
  /** Only where it differs. */
  readonly meant?: Frame
  /** How much was read, if that is not all. */
  readonly bytesRead?: number
}

export interface DiagnosisOptions {
  readonly target?: Target
  /** The character set that the display has stored, if it is not the factory's. */
  readonly charset?: Charset
  readonly mostBytes: number
}

/** Every command set of every model is tried on this much. */
const FIT_BYTES = 4096
const MOST_SCREENS_COMPARED = 100

/** Each goes on from the steps as the one before has corrected them, so one mistake gives one hint. */
const CHECKS: readonly Check[] = [
  checkSelection,
  checkStringMode,
  checkUtf8,
  checkCodePage,
  checkLineFeed,
  checkScrollMode,
  checkClearing,
]

const ABOUT_ANY_DISPLAY: readonly HintId[] = ['utf-8', 'line-feed', 'never-cleared']

function checkAll(script: Script): { hints: Hint[]; corrected: Script } {
  const hints: Hint[] = []
  let corrected = script
  for (const check of CHECKS) {
    const found = check(corrected)
    hints.push(...(found?.hints ?? []))
    if (found) corrected = { ...corrected, steps: found.steps }
  }
  return { hints, corrected }
}

function beginningOf(chunks: Iterable<Chunk>, mostBytes: number): { chunks: Chunk[]; isAll: boolean } {
  const kept: Chunk[] = []
  let room = mostBytes
  for (const chunk of chunks) {
    if (chunk.direction === 'read') continue
    if (chunk.channel === 'serial' && room > 0) kept.push({ ...chunk, bytes: chunk.bytes.subarray(0, room) })
    else if (room >= chunk.bytes.length) kept.push(chunk)
    room -= chunk.bytes.length
    if (room < 0) break
  }
  return { chunks: kept, isAll: room >= 0 }
}

function after(chunks: readonly Chunk[], skipped: number): Chunk[] {
  let end = 0
  return chunks.flatMap((chunk) => {
    const start = end
    end += chunk.bytes.length
    return end > skipped ? { ...chunk, bytes: chunk.bytes.subarray(Math.max(0, skipped - start)) } : []
  })
}

/** The beginning, and the stretch from the first fault on if that comes later. Both begin and end between steps. */
function sampleToFit(chunks: readonly Chunk[], { steps }: Script): Chunk[] {
  const faultAt = steps.findIndex(({ fault, isForPrinter }) => fault && fault !== 'too-long' && !isForPrinter)
  const soundEnd = steps[faultAt - 1]?.end ?? 0
  const cut = steps.find(({ end }) => end >= FIT_BYTES / 2)?.end ?? 0
  const hasGap = cut <= FIT_BYTES && cut < soundEnd
  if (!hasGap) return beginningOf(chunks, FIT_BYTES).chunks
  return [...beginningOf(chunks, cut).chunks, ...beginningOf(after(chunks, soundEnd), FIT_BYTES / 2).chunks]
}

/** Plays the traffic and the corrected script side by side. */
function screensToShow(
  chunks: readonly Chunk[],
  actual: Pick<Script, 'dialect' | 'charset'>,
  corrected: Script | undefined,
): Pick<Diagnosis, 'screen' | 'meant'> {
  const frameAt = (end: number): Frame => {
    const display = displayFor(actual)
    for (const chunk of beginningOf(chunks, end).chunks) deliver(display, { ...chunk, atMs: undefined })
    return display.frame()
  }
  const last = frameAt(Infinity)
  if (!corrected) return { screen: last }
  const display = displayFor(corrected)
  const early: { end: number; meant: Frame }[] = []
  for (const steps of screensOf(corrected.steps)) {
    for (const step of steps) play(display, step)
    if (early.length < MOST_SCREENS_COMPARED)
      early.push({ end: steps.at(-1)?.end ?? 0, meant: display.frame() })
  }
  for (const { end, meant } of [{ end: Infinity, meant: display.frame() }, ...early]) {
    const screen = end === Infinity ? last : frameAt(end)
    if (screen.lines.join() !== meant.lines.join()) return { screen, meant }
  }
  return { screen: last }
}

function diagnosisOf(chunks: readonly Chunk[], target?: Target, charset?: Charset): Diagnosis {
  const asked = dialectOf(target ?? { model: DEFAULT_MODEL_ID })
  const asAsked = scriptOf(chunks, asked, charset)
  const tried = fitsOf(sampleToFit(chunks, asAsked), asked)
  const fits = tried.filter(isFitting)
  const dialect = target ? asked : (tried[0]?.dialect ?? asked)
  const own = tried.find((fit) => fit.dialect === dialect)

  const script = dialect === asked ? asAsked : scriptOf(chunks, dialect, charset)
  const isUnderstood = fits.some(({ faults, pageFaults }) => faults === pageFaults)
  const receipt = isUnderstood ? undefined : printerHint(script)
  const otherSet = own && !receipt ? checkCommandSet(own, tried) : undefined
  const first = own ? (receipt ?? otherSet?.hint) : otherChannel(dialect)
  const meantDialect = otherSet?.meant?.dialect

  // Noise and receipts would only give false hints.
  const checked =
    first && !meantDialect
      ? undefined
      : checkAll(meantDialect ? scriptOf(chunks, meantDialect, charset) : script)
  const isOwnModel = (meantDialect ?? dialect).model === dialect.model
  const further = (checked?.hints ?? []).flatMap((hint): Hint[] => {
    if (isOwnModel) return [hint]
    return ABOUT_ANY_DISPLAY.includes(hint.id) ? [{ ...hint, mend: undefined }] : []
  })
  const hints = first ? [first, ...further] : further
  const screens = screensToShow(chunks, script, hints.length > 0 ? checked?.corrected : undefined)
  return { fits, dialect, hints, ...screens }
}

/** With no display named, one that has the right set stored may be the one. */
function withLikeliestCharset(chunks: readonly Chunk[]): Diagnosis {
  const fromFactory = diagnosisOf(chunks)
  const mend = fromFactory.hints.find((hint) => hint.id === 'code-page' && hint.mend)?.mend
  if (!mend || !('charset' in mend)) return fromFactory
  return { ...diagnosisOf(chunks, undefined, mend.charset), assumedCharset: mend.charset }
}

export function diagnose(
  traffic: Iterable<Chunk>,
  { target, charset, mostBytes }: DiagnosisOptions,
): Diagnosis {
  const { chunks, isAll } = beginningOf(traffic, mostBytes)
  const diagnosis = (target ?? charset) ? diagnosisOf(chunks, target, charset) : withLikeliestCharset(chunks)
  return { ...diagnosis, bytesRead: isAll ? undefined : mostBytes }
}

/** Feature reports, on a display that takes none. */
function otherChannel({ model }: Dialect): Hint {
  return { id: 'command-set', message: msg('hid.noReports', { model: model.name }) }
}
