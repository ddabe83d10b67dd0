import type * as z from 'zod'
import { msg, type Message } from './messages/message'
import { Refusal, errorText } from './errors'

const MOST_REASONS = 10

function placeOf(path: readonly PropertyKey[]): string | Message {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  return place.replace(/^\./, '') || msg('shape.topLevel')
}

function explain(issue: z.core.$ZodIssue): Message[] {
  const place = placeOf(issue.path)
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => msg('shape.unknownKey', { place: placeOf([...issue.path, key]) }))
    case 'invalid_value':
      return [
        msg('shape.notOneOf', {
          place,
          values: issue.values.map((value) => JSON.stringify(value)).join(', '),
        }),
      ]
    case 'invalid_type':
      return [msg('shape.wrongType', { place, expected: issue.expected })]
    case 'too_big':
      return [msg('shape.tooBig', { place, origin: issue.origin, limit: Number(issue.maximum) })]
    case 'too_small':
      return [msg('shape.tooSmall', { place, origin: issue.origin, limit: Number(issue.minimum) })]
    case 'invalid_format':
      return [
        msg(issue.path.includes('rows') ? 'shape.dotRow' : 'shape.wrongFormat', {
          place,
          pattern: issue.pattern ?? issue.format,
        }),
      ]
    default:
      return [msg('shape.invalid', { place, detail: issue.message })]
  }
}

/** Checks data from outside, and names each wrong place in the user's language. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  throw new Refusal(result.error.issues.flatMap(explain).slice(0, MOST_REASONS))
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const detail = errorText(error)
    const position = /position (\d+)/.exec(detail)?.[1]
    if (position === undefined) throw new Refusal(msg('shape.notJson', { detail }))
    throw new Refusal(
      msg('shape.notJsonAt', { detail, line: text.slice(0, Number(position)).split('\n').length }),
    )
  }
}
