import type { Chunk } from '../captures/capture'
import type { Charset } from '../display/text/charsets'
import { dialectOf, type Dialect, type Target } from '../models/dialect'
import { DEFAULT_MODEL_ID } from '../models/registry'
import { msg } from '../support/messages/message'
import type { Finding } from '../traffic/entry'
import { beginningOf, withBytesChanged } from './chunks'
import { commandStage } from './commands/stage'
import { compare, lastFrame, type Comparison } from './comparison'
import { judgeArrival } from './connection/arrival'
import { judgeSettings } from './connection/settings'
import { explain, type Explanation } from './explain'
import { findingsIn } from './findings'
import { fitsOf, isFitting, type Fit } from './fits'
import type { Hint, HintId } from './hint'
import { ignoredTextStage, passThroughNote } from './ignored-text'
import { layoutStage } from './layout/causes'
import { codePageStage } from './letters/code-page'
import { questionMarkStage } from './letters/question-marks'
import { utf8Stage } from './letters/utf-8'
import { scriptOf, type Delivery, type Script } from './script'

/** `not-recognised` may come with hints, where they explain only a part of the damage. */
export type Verdict = 'nothing-found' | 'explained' | 'not-recognised'

export interface Diagnosis extends Comparison {
  /** Best first. None, if the bytes did not arrive as they were sent. */
  readonly fits: readonly Fit[]
  /** The display that the hints are about: the one asked for, or else the best fit. */
  readonly dialect: Dialect
  /** With no display named, the stored character set that the text calls for, if that is not the factory's. */
  readonly assumedCharset?: Charset
  readonly verdict: Verdict
  readonly hints: readonly Hint[]
  /** What the lint found, where the cause is not recognised. */
  readonly findings: readonly Finding[]
  /** The bytes were captured before a wrong connection spoils them, so the display does not show `screen`. */
  readonly isScreenAsSent?: boolean
  /** How much was read, if that is not all. */
  readonly bytesRead?: number
}

export interface DiagnosisOptions {
  readonly target?: Target
  /** The character set that the display has stored, if it is not the factory's. */
  readonly charset?: Charset
  readonly mostBytes: number
}

/** The traffic on the display that was named, or else on the one that it fits best. */
interface Reading {
  readonly script: Script
  readonly fits: readonly Fit[]
}

/** The other hints give a display's own bytes, which are wrong for another model. */
const ABOUT_ANY_DISPLAY: readonly HintId[] = ['command-set', 'utf-8', 'question-marks', 'too-long']

function read(delivery: Delivery, isNamed: boolean): Reading {
  const asAsked = scriptOf(delivery)
  const fits = fitsOf(asAsked)
  const dialect = (isNamed ? undefined : fits[0]?.dialect) ?? delivery.dialect
  return { script: dialect === delivery.dialect ? asAsked : scriptOf({ ...delivery, dialect }), fits }
}

function explained({ script, fits }: Reading): Explanation {
  const stages = [
    commandStage(fits),
    ignoredTextStage,
    utf8Stage,
    codePageStage,
    layoutStage,
    questionMarkStage,
  ]
  return explain(script, stages)
}

function alone(hint: Hint, { dialect }: Script, screens: Comparison): Diagnosis {
  return { fits: [], dialect, verdict: 'explained', hints: [hint], findings: [], ...screens }
}

/** The screen that shows a script's mistake beside the one that was meant, or else the last screen alone. */
function screensFor(script: Script, { corrected, losesMeaning }: Explanation): Comparison {
  return losesMeaning || corrected === script ? { screen: lastFrame(script) } : compare(script, corrected)
}

function ofIntactBytes(reading: Reading, earlier: readonly Hint[]): Diagnosis {
  const { script, fits } = reading
  const explanation = explained(reading)
  const { corrected, hasUnexplainedDamage } = explanation
  const applies = ({ id }: Hint): boolean => !corrected.isOtherModel || ABOUT_ANY_DISPLAY.includes(id)
  const hints = [...earlier, ...explanation.hints.filter(applies)]
  const findings = hasUnexplainedDamage || hints.length === 0 ? findingsIn(script) : []
  const isUnexplained = hasUnexplainedDamage || findings.length > 0
  return {
    fits: fits.filter(isFitting),
    dialect: script.dialect,
    verdict: isUnexplained ? 'not-recognised' : hints.length > 0 ? 'explained' : 'nothing-found',
    hints: [...hints, ...passThroughNote(corrected)],
    findings,
    ...screensFor(script, explanation),
  }
}

function diagnosisOf(delivery: Delivery, isNamed: boolean): Diagnosis {
  const reading = read(delivery, isNamed)
  const { script, fits } = reading
  const { dialect, chunks } = script
  const [best] = fits
  if (!best || !fits.some((fit) => fit.dialect === dialect)) {
    const hint: Hint = { id: 'command-set', message: msg('hid.noReports', { model: dialect.model.name }) }
    return { ...alone(hint, script, { screen: lastFrame(script) }), fits: fits.filter(isFitting) }
  }

  const settings = judgeSettings(chunks, isNamed ? dialect.model : undefined)
  if (settings?.isCertain) {
    const screens = { screen: lastFrame(script) }
    return { ...alone(settings.hint, script, screens), fits: fits.filter(isFitting), isScreenAsSent: true }
  }

  const { isIntact, hint, restore } = judgeArrival(best)
  if (isIntact) return ofIntactBytes(reading, settings ? [settings.hint] : [])
  const screen = lastFrame(script)
  if (!hint)
    return { fits: [], dialect, verdict: 'not-recognised', hints: [], findings: findingsIn(script), screen }
  if (!restore) return alone(hint, script, { screen })
  const restored = read({ ...delivery, chunks: withBytesChanged(chunks, restore) }, isNamed)
  const { corrected, losesMeaning } = explained(restored)
  return alone(hint, restored.script, losesMeaning ? { screen } : compare(script, corrected))
}

/** With no display named, one that has the right character set stored may be the one. */
function withLikeliestCharset(delivery: Delivery): Diagnosis {
  const fromFactory = diagnosisOf(delivery, false)
  const mend = fromFactory.hints.find((hint) => hint.id === 'code-page' && hint.mend)?.mend
  if (!mend || !('charset' in mend)) return fromFactory
  return { ...diagnosisOf({ ...delivery, charset: mend.charset }, false), assumedCharset: mend.charset }
}

export function diagnose(
  traffic: Iterable<Chunk>,
  { target, charset, mostBytes }: DiagnosisOptions,
): Diagnosis {
  const dialect = dialectOf(target ?? { model: DEFAULT_MODEL_ID })
  const delivery = { ...beginningOf(traffic, mostBytes), dialect, charset }
  const diagnosis = (target ?? charset) ? diagnosisOf(delivery, !!target) : withLikeliestCharset(delivery)
  return { ...diagnosis, bytesRead: delivery.isPart ? mostBytes : undefined }
}
