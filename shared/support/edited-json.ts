import {
  applyEdits,
  findNodeAtLocation,
  getNodeValue,
  modify,
  parse,
  parseTree,
  printParseErrorCode,
  visit,
  type JSONPath,
  type Node,
} from 'jsonc-parser'
import type * as z from 'zod'
import { msg, type Message, type MessageKey } from './messages/message'
import { unique } from './collections'
import { Refusal } from './errors'
import { clipped, validate } from './validate'

// JSON as people edit it: with comments, and with a comma after the last item.

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true }

/** Far beyond any real file. They keep the parser's stack, and the list of mistakes, short. */
const MOST_DEPTH = 20
const MOST_ITEMS = 2000
const LONGEST_TEXT = 20_000

const MISTAKES: Partial<Record<ReturnType<typeof printParseErrorCode>, MessageKey>> = {
  CommaExpected: 'json.comma',
  ColonExpected: 'json.colon',
  PropertyNameExpected: 'json.key',
  ValueExpected: 'json.value',
  CloseBraceExpected: 'json.unclosed',
  CloseBracketExpected: 'json.unclosed',
  EndOfFileExpected: 'json.afterEnd',
  UnexpectedEndOfComment: 'json.openComment',
  UnexpectedEndOfString: 'json.openQuote',
  InvalidEscapeCharacter: 'json.backslash',
  InvalidUnicode: 'json.backslash',
  InvalidCharacter: 'json.control',
}

function at(text: string, offset: number, reason: Message): Message {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return msg('json.at', { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1, reason })
}

/** Text pasted from a web page or a letter is indented with spaces that look ordinary and are not. */
function strayWord(word: string): Message {
  return /^[\s\p{Cf}\p{Cc}]/u.test(word)
    ? msg('json.invisible')
    : msg('json.strayWord', { word: clipped(word) })
}

/** Stops at the first mistake, since those after it are mostly its echoes. */
function checkSyntax(text: string): void {
  const open: { items: number; keys: Map<string, number> }[] = []

  function refuse(offset: number, reason: Message): never {
    throw new Refusal(at(text, offset, reason))
  }
  function countItem(offset: number): void {
    const parent = open.at(-1)
    if (parent && ++parent.items > MOST_ITEMS) refuse(offset, msg('json.tooMany', { limit: MOST_ITEMS }))
  }
  function begin(offset: number): void {
    countItem(offset)
    if (open.push({ items: 0, keys: new Map() }) > MOST_DEPTH) refuse(offset, msg('json.tooDeep'))
  }

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(key, offset, _, line) {
        const first = open.at(-1)?.keys.get(key)
        if (first) refuse(offset, msg('json.keyTwice', { key: clipped(key), line: first }))
        open.at(-1)?.keys.set(key, line + 1)
      },
      onLiteralValue(value: unknown, offset) {
        countItem(offset)
        if (typeof value === 'string' && value.length > LONGEST_TEXT)
          refuse(offset, msg('json.tooLong', { limit: LONGEST_TEXT }))
      },
      onError(code, offset, length) {
        const known = MISTAKES[printParseErrorCode(code)]
        refuse(offset, known ? msg(known) : strayWord(text.slice(offset, offset + length)))
      },
    },
    OPTIONS,
  )
}

/** A key's own place, or that of the nearest thing around a missing one. */
function offsetOf(root: Node, path: JSONPath): number {
  const node = findNodeAtLocation(root, path)
  if (!node) return offsetOf(root, path.slice(0, -1))
  return node.parent?.type === 'property' ? node.parent.offset : node.offset
}

/** Refuses with the line and column of each mistake. `checkKind` sees the content before its shape is checked. */
export function parseEditedJson<Schema extends z.ZodType>(
  text: string,
  schema: Schema,
  checkKind?: (json: unknown) => void,
): z.output<Schema> {
  checkSyntax(text)
  const root = parseTree(text, [], OPTIONS)
  if (!root) throw new Refusal(msg('json.empty'))
  const json: unknown = getNodeValue(root)
  checkKind?.(json)
  return validate(schema, json, (path, reason) => at(text, offsetOf(root, path as JSONPath), reason))
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** The smallest parts that differ, each with its new value. A list whose length changed differs as a whole. */
function differences(before: unknown, after: unknown, path: JSONPath = []): [JSONPath, unknown][] {
  const lengthOf = (value: unknown): number | undefined => (Array.isArray(value) ? value.length : undefined)
  if (!isRecord(before) || !isRecord(after) || lengthOf(before) !== lengthOf(after))
    return before === after ? [] : [[path, after]]
  return unique([...Object.keys(after), ...Object.keys(before)]).flatMap((key) =>
    differences(before[key], after[key], [...path, Array.isArray(after) ? Number(key) : key]),
  )
}

function contentOf(text: string): unknown {
  checkSyntax(text)
  return parse(text, [], OPTIONS)
}

/** The new content of a file, written into its old text where that has comments to keep. */
export function keepingComments(oldText: string, newText: string): string {
  const formattingOptions = { insertSpaces: true, tabSize: 2 }
  try {
    const before = contentOf(oldText)
    const after = contentOf(newText)
    let hasComments = false
    visit(oldText, { onComment: () => (hasComments = true) })
    if (!hasComments) return newText
    const edited = differences(before, after).reduce(
      (text, [path, value]) => applyEdits(text, modify(text, path, value, { formattingOptions })),
      oldText,
    )
    // The library can leave a stray comma behind, and the content matters more than the comments.
    return differences(contentOf(edited), after).length === 0 ? edited : newText
  } catch {
    return newText
  }
}
