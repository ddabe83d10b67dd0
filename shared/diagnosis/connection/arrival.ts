import { SPACE } from '../../display/geometry'
import { likeliestEncoding } from '../../display/text/guess-encoding'
import { foreignWords, oddnessOf } from '../../display/text/oddness'
import { parityBit } from '../../display/uart'
import { unique } from '../../support/collections'
import { msg, phrase, type Message } from '../../support/messages/message'
import { codesOf } from '../../traffic/entry'
import { hasUtf16 } from '../commands/utf-16'
import { isFitting, type Fit } from '../fits'
import type { Hint } from '../hint'
import { USUAL_ENCODINGS, isBeyondAscii, textIn } from '../letters/texts'
import { fromUtf8 } from '../letters/utf-8'
import { clears } from '../screens'
import { asLatin1, type Script, type Step } from '../script'
import { bitsIfIntact, judgeGarbling } from './garbling'

// The first question: did the bytes arrive as they were sent?

export interface Arrival {
  readonly isIntact: boolean
  /** Absent where that cannot be told. */
  readonly hint?: Hint
  /** Gives a byte as it was sent, where that is possible. */
  readonly restore?: (byte: number) => number
}

const QUESTION_MARK = 0x3f
/** A price, or two words with vowels. */
const READABLE = /\d[.,]\d\d|[A-Za-z][a-z]*[aeiou][a-z]+:? [a-z]*[aeiou][a-z]{2}/g
/** Noise may look readable by chance, once in this many bytes. */
const BYTES_TO_A_CHANCE = 1000
/** Noise seldom makes a whole command of several bytes, or letters that spell a word. */
const COMMAND_CREDIT_BITS = 10
const LETTER_CREDIT_BITS = 4
/** Fewer bytes than this are too few to call noise. */
const LEAST_NOISE = 6
/** This many different bytes have one parity by chance once in 2000 times. */
const PARITY_PROOF = 12
const PARITY_SIGN = 6

const lowSevenBits = (byte: number): number => byte & 0x7f
const complement = (byte: number): number => byte ^ 0xff

function isReadable(bytes: readonly number[]): boolean {
  const found = unique(asLatin1(bytes).match(READABLE) ?? [])
  return found.length > 0 && found.length * BYTES_TO_A_CHANCE >= bytes.length
}

/** A wrong connection leaves zeros, stray control codes and codes beyond ASCII. Bars and frames are drawn with B0 to DF. */
function isOrderly(bytes: readonly number[], fit: Fit): boolean {
  if (bytes.every((byte) => byte >= SPACE && byte < 0x7f)) return true
  if (bytes.filter((byte) => byte === 0).length * 2 > bytes.length) return false
  const mayDraw = fit.sample.steps.slice(0, 2).some(clears)
  return fit.faults === 0 && bytes.every((byte) => byte < 0x7f || (mayDraw && byte >= 0xb0 && byte <= 0xdf))
}

function sharedParity(bytes: readonly number[]): 'even' | 'odd' | undefined {
  return (['even', 'odd'] as const).find((parity) => bytes.every((byte) => parityBit(byte, parity) === 0))
}

/** Read as 8 data bits, a byte of 7 has its parity bit on top, or else a stop bit. */
function sevenBitParity(bytes: readonly number[]): 'even' | 'odd' | 'none' | undefined {
  const different = unique(bytes)
  const restored = bytes.map(lowSevenBits)
  if (different.every((byte) => byte >= 0x80)) return isReadable(restored) ? 'none' : undefined
  if (different.every((byte) => byte < 0x80) || different.length < PARITY_SIGN) return undefined
  // A short word in another alphabet may have one parity by chance, but has no ASCII among its letters.
  const readsBetter =
    different.filter((byte) => byte > SPACE && byte < 0x80).length > 1 &&
    bitsIfIntact(restored) + bytes.length < bitsIfIntact(bytes)
  return different.length >= PARITY_PROOF || readsBetter ? sharedParity(different) : undefined
}

/** Some receivers put `?` in place of each byte whose parity is wrong, which is about every second one. */
function hasParityErrors(bytes: readonly number[]): boolean {
  const kept = bytes.filter((byte) => byte !== QUESTION_MARK)
  return kept.length * 4 < bytes.length * 3 && unique(kept).length >= PARITY_SIGN + 2 && !!sharedParity(kept)
}

/** A wrong baud rate makes many zeros, so a command that starts with one proves nothing. */
function isWholeCommand({ action, command }: Step): boolean {
  return !!action && !!command && command.prefix.length > 1 && command.prefix[0] !== 0
}

/** Leaves out whole commands, and what may rightly be any bytes: arguments, and the printer's data. */
function evidenceIn({ steps }: Script): number[] {
  return steps.flatMap((step) => {
    const { action, bytes = [], command, isForPrinter } = step
    if (isForPrinter) return []
    const opening = isWholeCommand(step) ? [] : (command?.prefix ?? [])
    return action ? [...opening, ...codesOf(action)] : [...bytes]
  })
}

/** How many of the bytes beyond ASCII are letters of likely words, in the encoding that suits them best. */
function foreignLetters(bytes: readonly number[]): number {
  const words = foreignWords(asLatin1(bytes)).map((word) => Array.from(word, (char) => char.charCodeAt(0)))
  const best = likeliestEncoding(
    words.flatMap((word) => [...word, SPACE]),
    USUAL_ENCODINGS,
    () => 0,
  )
  const texts = [fromUtf8(bytes), best && textIn(best.encoding, bytes)]
  const text = texts.find((each) => each && /\p{L}{2}/u.test(each) && oddnessOf(each).faults === 0)
  return text ? bytes.filter(isBeyondAscii).length - (text.match(/[^\p{ASCII}\p{L}]/gu)?.length ?? 0) : 0
}

function wrong(...sentences: Message[]): Arrival {
  return { isIntact: false, hint: { id: 'line-settings', message: phrase(sentences) } }
}

/** `fit` is the display that the traffic fits best. */
export function judgeArrival(fit: Fit): Arrival {
  const script = fit.sample
  // These were captured on USB, before any serial wire.
  if (script.chunks.some(({ channel, settings }) => channel === 'hid' || settings)) return { isIntact: true }
  const bytes = script.chunks.flatMap((chunk) => [...chunk.bytes])
  const parity = sevenBitParity(bytes)
  if (parity) return { ...wrong(msg('hint.connection.sevenBits', { parity })), restore: lowSevenBits }
  if (hasParityErrors(bytes))
    return wrong(msg('hint.connection.parityErrors'), msg('hint.connection.makeSame'))
  if (isReadable(bytes) || hasUtf16(bytes) || isOrderly(bytes, fit)) return { isIntact: true }

  const commands = isFitting(fit) ? script.steps.filter(isWholeCommand).length : 0
  const evidence = commands > 0 ? evidenceIn(script) : bytes
  const creditBits = commands * COMMAND_CREDIT_BITS + foreignLetters(evidence) * LETTER_CREDIT_BITS
  const verdict = isReadable(bytes.map(complement)) ? 'inverted' : judgeGarbling(evidence, creditBits)
  if (verdict === 'intact') return { isIntact: true }
  if (verdict === 'doubtful' || bytes.length < LEAST_NOISE) return { isIntact: false }
  const garbled = msg('hint.connection.garbled')
  if (verdict === 'inverted')
    return wrong(garbled, msg('hint.connection.inverted'), msg('hint.connection.orSettings'))
  const guess = verdict === 'garbled' ? [] : [msg('hint.connection.probably', { garbling: verdict })]
  return wrong(garbled, ...guess, msg('hint.connection.makeSame'), msg('hint.connection.orInverted'))
}
