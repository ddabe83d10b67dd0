import { valueWords } from '../commands/terms'
import { CELLS } from '../display/geometry'
import { reportProtocolOf } from '../models/hid'
import { msg, type Message } from '../support/messages/message'
import type { Dialect } from '../models/dialect'
import { PlanBuilder } from '../planner/builder'
import type { Channel } from '../planner/plan'
import { TextEncoder } from '../planner/text/encoder'
import { readLine } from '../planner/text/lines'
import { Refusal } from '../support/errors'
import type { Repertoire } from '../display/text/charsets'
import type { Burst } from './pacing'

const LONGEST_TEXT = 1000

/** A tester's text as character codes in the set in force. It can never hold a command. */
export function encodeText(dialect: Dialect, font: Repertoire, text: string, width: number): number[] {
  const plan = new PlanBuilder(dialect, {})
  // As a value, so that braces stay braces.
  const line = readLine(plan, '{text}', { text }, { section: 'screen', row: 1 }, width)
  const whyMissing = (): Message =>
    msg('console.notInFont', {
      national: valueWords('set', font.national),
      page: valueWords('page', font.page),
    })
  const codes = new TextEncoder(plan, { font, glyphs: [], missing: 'refuse', whyMissing }, [line]).codesOf(
    line,
  )
  const { problems } = plan.finish()
  if (problems.length > 0) throw new Refusal(problems.map(({ summary, message }) => summary ?? message))
  return codes
}

/** Text at the cursor; in a set that takes only framed text, as the whole screen. */
export function textBursts(dialect: Dialect, channel: Channel, font: Repertoire, text: string): Burst[] {
  const isFramed = channel === 'serial' && dialect.set.framedTextOnly
  const codes = encodeText(dialect, font, text, isFramed ? CELLS : LONGEST_TEXT)
  if (channel === 'hid')
    return codes.map((code) => ({ bytes: reportProtocolOf(dialect.model).character(code), waitMs: 0 }))
  const { bytes } = dialect.encode({ op: isFramed ? 'writeScreen' : 'text', codes })
  return [{ bytes: Uint8Array.from(bytes), waitMs: 0 }]
}
