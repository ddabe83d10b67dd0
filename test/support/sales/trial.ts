import { diagnose } from '../../../shared/diagnosis/diagnose'
import { FAULTS, type Fault } from './faults'
import { Random } from './random'
import { goodSale, writesOf, type Language, type Sale } from './sale'
import { overWire } from './wire'

// Simulated sales, each spoilt by one fault, and what the diagnosis makes of them. Only this file knows the product.

export const NO_FAULT = 'good traffic'
const SCREEN_MS = 1500

/** `undecided` names no cause for spoilt traffic, or is not sure of good traffic. */
export type Outcome = 'right' | 'wrong' | 'undecided'

export interface Trial {
  readonly fault: string
  readonly outcome: Outcome
  /** A screen was given as meant, and the POS program did not mean it. */
  readonly isMisquoted: boolean
  readonly sale: Sale
  readonly writes: readonly Buffer[]
  readonly diagnosis: ReturnType<typeof diagnose>
}

function spoiltSale(random: Random, languages: readonly Language[], fault?: Fault) {
  for (;;) {
    const sale = goodSale(random, languages)
    const change = fault ? fault.spoil(sale, random) : {}
    if (change) return { ...sale, ...change }
  }
}

function trial(random: Random, languages: readonly Language[], name: string): Trial {
  const fault = FAULTS[name]
  const sale = spoiltSale(random, languages, fault)
  const writes = writesOf(sale).map((bytes) => (sale.wire ? overWire(bytes, sale.wire) : bytes))
  // A saved capture has times, and a file of raw bytes has none.
  const timed = random.isHeads()
    ? writes.map((bytes, index) => ({ bytes, atMs: index * SCREEN_MS }))
    : [{ bytes: Buffer.concat(writes) }]
  const line = { baud: 9600, parity: 'none' }
  const chunks = timed.map((chunk) => ({ ...chunk, channel: 'serial', direction: 'sent', line }))
  const { model, commandSet } = sale.display
  const diagnosis = diagnose(chunks, {
    target: { model, commandSet },
    charset: sale.charset,
    mostBytes: 65_536,
  })

  const { hints, verdict, meant } = diagnosis
  const isDecided = fault ? hints.length > 0 : verdict === 'nothing-found'
  const outcome = hints.some(({ id }) => id !== fault?.id) ? 'wrong' : isDecided ? 'right' : 'undecided'
  const isMeant = (screen) => screen.every((text, row) => text.startsWith(meant.lines[row].trimEnd()))
  // With 7 data bits a letter beyond ASCII is not sent at all.
  const isAllSent = !sale.wire || writesOf(sale).every((bytes) => bytes.every((byte) => byte < 0x80))
  return {
    fault: name,
    outcome,
    isMisquoted: !!meant && isAllSent && !sale.screens.some(isMeant),
    sale,
    writes,
    diagnosis,
  }
}

/** `count` trials of good traffic, and as many of each fault. */
export function* trials(languages: readonly Language[], seed: number, count: number): Generator<Trial> {
  const random = new Random(seed)
  for (const name of [NO_FAULT, ...Object.keys(FAULTS)])
    for (let done = 0; done < count; done++) yield trial(random, languages, name)
}
