import { BOTH_ROWS, COLUMNS } from '../../display/geometry'
import { msg, type Message } from '../../support/messages/message'
import { codePointLabel, isControl, toCells } from '../../display/text/normalise'
import { fillPlaceholders, type PlaceholderValues } from '../../display/text/placeholders'
import type { PlanBuilder } from '../builder'
import type { Place } from '../plan'

/** One line of the user's text, filled in and split into cells. */
export interface TextLine {
  readonly place: Place
  readonly chars: readonly string[]
  readonly width: number
}

const RIGHT_TO_LEFT = /\p{Script=Hebrew}/u

export function describePlace({ section, layer, row }: Place): Message {
  return msg(`place.${section}`, { row, layer: layer ?? 0 })
}

export function readLine(
  plan: PlanBuilder,
  source: string,
  values: PlaceholderValues,
  place: Place,
  width: number,
): TextLine {
  const where = describePlace(place)
  const { text, unknown } = fillPlaceholders(source, values)
  for (const name of unknown) plan.refuse('no-value', msg('text.noValue', { where, name }), { place })

  const chars = toCells(text)
  const column = chars.findIndex(isControl) + 1
  const char = chars[column - 1]
  if (char)
    plan.refuse('text', msg('text.control', { where, column, code: codePointLabel(char) }), {
      place,
      unshown: { chars: [char], original: char, replacement: ' ' },
    })
  if (chars.length > width && unknown.length === 0) {
    plan.refuse(
      'text',
      msg('text.tooLong', { where, length: chars.length, width, excess: chars.length - width }),
      {
        place,
      },
    )
  }
  if (RIGHT_TO_LEFT.test(text)) plan.warn('text', msg('model.rightToLeft', { where }))
  return { place, width, chars: chars.slice(0, width).map((cell) => (isControl(cell) ? ' ' : cell)) }
}

export function readScreen(
  plan: PlanBuilder,
  lines: readonly string[],
  values: PlaceholderValues,
  place: Omit<Place, 'row'>,
): TextLine[] {
  return BOTH_ROWS.map((row) => readLine(plan, lines[row - 1] ?? '', values, { ...place, row }, COLUMNS))
}
