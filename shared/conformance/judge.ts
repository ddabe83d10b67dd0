import { deliver } from '../traffic/traffic-reader'
import { COLUMNS, SPACE, columnOf, padded, rowOf } from '../display/geometry'
import { Emulator } from '../emulator/emulator'
import { blankFrame, type Frame } from '../emulator/frame'
import { factoryEeprom } from '../emulator/state'
import { fontGlyph } from '../display/font/font'
import { sameGlyph, withHeight } from '../display/glyph'
import { msg, type Message } from '../support/messages/message'
import { dialectOf } from '../models/dialect'
import type { Model } from '../models/model'
import { toCells } from '../display/text/normalise'
import type { Judgement, Subject, Trial } from './case'

/** A screen over time, counted from the last byte. */
export type Showing = Pick<Emulator, 'frame' | 'isMoving'>

function stillText(model: Model, lines: readonly string[]): Showing {
  const cellsOf = (line = ''): string[] => padded(toCells(line), COLUMNS, String.fromCharCode(SPACE))
  const upper = cellsOf(lines[0])
  const lower = cellsOf(lines[1])
  const frame: Frame = {
    ...blankFrame(model),
    lines: [upper.join(''), lower.join('')],
    dots: [...upper, ...lower].map((char) => withHeight(fontGlyph(char) ?? [], model.glyphHeight)),
  }
  return { frame: () => frame, isMoving: () => false }
}

/** What the display should show: the trial's bytes run through the emulator, unless the tester said otherwise. */
export function expectedOf({ target, channel, line, charset }: Subject, { bursts, lines }: Trial): Showing {
  const dialect = dialectOf(target)
  if (lines) return stillText(dialect.model, lines)
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset, line))
  for (const { bytes } of bursts) deliver(emulator, { channel, line, direction: 'sent', bytes })
  return emulator
}

function dotDifferences(expected: Frame, actual: Frame): Message[] {
  const wrong = expected.dots.flatMap((dots, cell) => (sameGlyph(dots, actual.dots[cell] ?? []) ? [] : cell))
  const [first] = wrong
  if (first === undefined) return []
  return [msg('check.wrongCells', { count: wrong.length, row: rowOf(first), column: columnOf(first) })]
}

function otherDifferences(expected: Showing, actual: Showing): Message[] {
  const wanted = expected.frame()
  const seen = actual.frame()
  const segments = ({ marks, annunciators }: Frame): string => JSON.stringify([marks, annunciators])
  return [
    wanted.brightness !== seen.brightness &&
      msg('check.wrongBrightness', { expected: wanted.brightness, actual: seen.brightness }),
    segments(wanted) !== segments(seen) && msg('check.wrongMarks'),
    // At time 0 nothing that was started has ended yet, however long the run has taken.
    expected.isMoving(0) !== actual.isMoving(0) && msg('check.wrongMotion'),
  ].filter((difference) => difference !== false)
}

/** Judges a virtual display by its settled look. A tester's own expected text says nothing beyond the dots. */
export function judgeDots(subject: Subject, trial: Trial, actual: Showing): Judgement {
  const expected = expectedOf(subject, trial)
  const reasons = [
    ...dotDifferences(expected.frame(), actual.frame()),
    ...(trial.lines ? [] : otherDifferences(expected, actual)),
  ]
  return reasons.length > 0
    ? { verdict: 'failed', reasons, actual: actual.frame() }
    : { verdict: 'passed', reasons: [msg('check.sameDots')] }
}
