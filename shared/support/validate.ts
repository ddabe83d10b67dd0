import type * as z from 'zod'
import { catalog } from './messages/locales/en'
import { msg, type Message, type MessageKey } from './messages/message'
import { lowest, sum } from './collections'
import { Refusal, errorText } from './errors'

type Issue = z.core.$ZodIssue
type Path = readonly PropertyKey[]

const MOST_REASONS = 10
const LONGEST_QUOTE = 40
const OTHER_FORM = 10

/** A user's text, short enough to quote in a message. */
export function clipped(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
}

function placeOf(path: Path): string | Message {
  const place = path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${clipped(String(key))}`))
    .join('')
  return place.replace(/^\./, '') || msg('shape.topLevel')
}

/** Whether quotes are all that is wrong with a value, as in `"100"` or `"true"`. */
function isQuoted(issue: Issue): boolean {
  const { input } = issue
  if (typeof input !== 'string') return false
  if (issue.code === 'invalid_value')
    return issue.values.some((value) => String(value) === input.trim() && typeof value !== 'string')
  if (issue.code !== 'invalid_type') return false
  if (issue.expected === 'boolean') return /^(?:true|false)$/.test(input)
  return ['number', 'int'].includes(issue.expected) && /^\s*-?\d+(?:\.\d+)?\s*$/.test(input)
}

function explain(issue: Issue): Message {
  const place = placeOf(issue.path)
  // A schema may name a message of its own, for what is of the wrong kind or form.
  if (/^(?:invalid|custom)/.test(issue.code) && issue.message in catalog)
    return msg(issue.message as MessageKey, { place })
  if (isQuoted(issue)) return msg('shape.quoted', { place, value: clipped(String(issue.input).trim()) })
  switch (issue.code) {
    case 'unrecognized_keys':
    case 'invalid_key':
      return msg('shape.unknownKey', { place })
    case 'invalid_value':
      return msg('shape.notOneOf', {
        place,
        values: issue.values.map((value) => JSON.stringify(value)).join(', '),
      })
    case 'invalid_type':
      return msg(issue.input === undefined ? 'shape.missing' : 'shape.wrongType', {
        place,
        kind: msg('shape.kind', { expected: issue.expected }),
      })
    case 'too_big':
      return msg('shape.tooBig', { place, origin: issue.origin, limit: Number(issue.maximum) })
    case 'too_small':
      return msg('shape.tooSmall', { place, origin: issue.origin, limit: Number(issue.minimum) })
    case 'invalid_format':
      return msg('shape.wrongFormat', { place, pattern: issue.pattern ?? issue.format })
    default:
      return msg('shape.invalid', { place })
  }
}

/** A value that may have one of several forms is judged as the form that it comes closest to. */
function withoutUnions(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue]
  // Unknown keys, or the wrong kind of value altogether, show that another form was meant.
  const distance = (issues: readonly Issue[]): number =>
    sum(
      issues.map((each) => {
        if (each.code === 'unrecognized_keys') return OTHER_FORM * each.keys.length
        return each.code === 'invalid_type' && each.path.length === 0 ? OTHER_FORM : 1
      }),
    )
  const closest = lowest(issue.errors, distance)
  return (
    closest?.flatMap((each) => withoutUnions({ ...each, path: [...issue.path, ...each.path] })) ?? [issue]
  )
}

/** The first issue at each place. A text given for a list is also measured like one, which would only mislead. */
function oneForEachPlace(issues: readonly Issue[]): Issue[] {
  const byKey = issues
    .slice(0, 2 * MOST_REASONS)
    .flatMap(withoutUnions)
    .flatMap((issue): Issue[] =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, MOST_REASONS).map((key) => ({ ...issue, path: [...issue.path, key] }))
        : [issue],
    )
  const places = byKey.map(({ path }) => JSON.stringify(path))
  return byKey.filter(({ path }, index) => places.indexOf(JSON.stringify(path)) === index)
}

/** Checks data from outside, and names each wrong place in the user's language. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  locate = (_: Path, reason: Message): Message => reason,
): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true })
  if (result.success) return result.data
  const issues = oneForEachPlace(result.error.issues).slice(0, MOST_REASONS)
  throw new Refusal(issues.map((issue) => locate(issue.path, explain(issue))))
}

/** For a line that a program wrote. Files that people edit go through `parseEditedJson`. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Refusal(msg('shape.notJson', { detail: errorText(error) }))
  }
}
