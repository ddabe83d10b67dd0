import type { Action } from '../commands/actions'
import { CELLS, COLUMNS } from '../display/geometry'
import type { LineSettings } from '../display/line-settings'
import { ascii } from '../display/text/ascii'
import type { Dialect } from '../models/dialect'
import { listensAt } from '../models/present-line'
import { commonest, groupsOf, span } from '../support/collections'
import { bytesFor } from './candidates'
import type { Codes } from './codes'
import { LONGEST_PIECE, harmlessAt } from './harmless'

/** A code, and the candidates that would show it. */
export interface Caption {
  readonly code: string
  readonly fits: readonly [Dialect, ...Dialect[]]
}

/** What is sent at one setting. */
export interface Try {
  readonly line: LineSettings
  readonly bytes: Uint8Array
  /** Plain text has one code, and each command set that takes only framed text has its own. */
  readonly captions: readonly Caption[]
}

/** Ways to say the same. Each puts other bits on the wire, and so arrives as other rubbish. */
interface Wording {
  /** Whether commands that begin with ESC go with it. */
  readonly escapes: boolean
  /** Ends a command that earlier rubbish began. */
  readonly lead: string
  /** Returns to the start of the line, over whatever the display printed of a strange command. */
  readonly spacer: string
  /** Stands between the copies of the code. */
  readonly filler: string
}

const RETURNS = ['\r', '\r\r', ' \r', '.\r', '-\r', '\r.', '\r ', '\r-']
const FILLERS = [' ', ' .', '.', '-', '*']
/** The unused codes that are tried before a filler that shows. A first digit can spoil a hundred in a row. */
const CODE_CHOICES = [...span(0, 19), 50, 100, 150, 200]

const ESC = 0x1b
const CODE_CELLS = COLUMNS / 2
/** Below this rate a second line of codes would slow the sweep. */
const FILLS_SCREEN_FROM_BAUD = 2400

function isFramed({ fits }: Caption): boolean {
  return fits[0].set.framedTextOnly === true
}

function frameOf({ code, fits }: Caption): readonly number[] {
  return bytesFor(fits[0], { op: 'writeLine', row: 1, codes: ascii(`CODE ${code}`) })
}

/** As most of these dialects have it. */
function usualBytes(dialects: readonly Dialect[], action: Action): readonly number[] {
  const spellings = dialects.map((dialect) => bytesFor(dialect, action)).filter(({ length }) => length > 0)
  return commonest(spellings, String) ?? []
}

/**
 * Plain text needs no command: written over and over, the code stands whole wherever the cursor was. Selecting and
 * clearing undo what a POS program or earlier rubbish left behind, and wipe the frames off a display that printed them.
 */
function bytesOf(
  line: LineSettings,
  captions: readonly Caption[],
  commands: readonly (readonly number[])[],
  { escapes, lead, spacer, filler }: Wording,
): Uint8Array | undefined {
  const plain = captions.find((each) => !isFramed(each))
  const frames = captions.filter(isFramed).map(frameOf)
  const opening = [
    ...ascii(lead),
    ...frames.flatMap((frame) => [...frame, ...ascii(lead.slice(1))]),
    ...commands.filter(([first]) => escapes || first !== ESC).flat(),
    ...ascii(spacer),
  ]
  const wanted = frames.length > 0 || line.baud >= FILLS_SCREEN_FROM_BAUD ? CELLS : COLUMNS
  const cells = plain ? Math.min(wanted, LONGEST_PIECE - opening.length) : 0
  const caption = `CODE ${plain?.code}`
  const copy = caption.padEnd(CODE_CELLS, filler)
  // A display without a carriage return keeps the end of the frames wherever the text does not reach.
  if (plain && cells < wanted - caption.length) return undefined
  return Uint8Array.from([...opening, ...ascii(copy.repeat(cells / CODE_CELLS).padEnd(cells))])
}

/** The plainest first, each with how many unused codes it passes over. */
function* wordingsAt({ parity }: LineSettings): Generator<Wording & { readonly skipped: number }> {
  // At the right rate with the wrong parity, ESC can get through and the next byte become `?`.
  for (const escapes of parity === 'none' ? [true, false] : [false])
    for (const filler of FILLERS)
      for (const skipped of CODE_CHOICES)
        for (const spacer of RETURNS)
          for (const lead of RETURNS) yield { escapes, lead, spacer, filler, skipped }
}

/** The first wording that is harmless to a display at any other settings. Nothing is sent where there is none. */
export function tryAt(line: LineSettings, candidates: readonly Dialect[], codes: Codes): Try | undefined {
  // With parity, some rates have no harmless wording that holds frames.
  const listening = candidates.filter(
    ({ model, set }) => listensAt(model, line) && (line.parity === 'none' || !set.framedTextOnly),
  )
  const groups = groupsOf(listening, ({ set }) => (set.framedTextOnly ? set.id : ''))
  const plain = listening.filter(({ set }) => !set.framedTextOnly)
  const commands = [
    usualBytes(plain, { op: 'select', device: 'display' }),
    usualBytes(plain, { op: 'clear' }),
  ]
  const isHarmless = harmlessAt(line)
  for (const wording of wordingsAt(line)) {
    const captions = groups.map((fits, index) => ({ code: codes.unused(wording.skipped + index), fits }))
    const bytes = bytesOf(line, captions, commands, wording)
    if (!bytes || !isHarmless(bytes)) continue
    codes.spend(captions.map(({ code }) => code))
    return { line, bytes, captions }
  }
  return undefined
}
