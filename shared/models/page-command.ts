import { choice, optionsOf, type ByteArgument, type Part } from '../commands/arguments'
import type { Command } from '../commands/command'
import type { CodePage } from '../display/text/code-pages'

// The command that selects a code page by a number. The number is the value of its one argument byte.

function isPageNumber(part: Part): part is ByteArgument {
  return part.kind === 'byte' && part.field === 'page'
}

/** The first one that may be sent and stores nothing. */
export function pageCommandIn(commands: readonly Command[]): Command | undefined {
  return commands.find((row) => !row.receiveOnly && !row.stored && row.parts.some(isPageNumber))
}

/** The rows that start with the same bytes as `row`, itself included. */
function rowsLike(row: Command, commands: readonly Command[]): Command[] {
  return commands.filter(({ prefix }) => prefix.join() === row.prefix.join())
}

/** The code page that each number selects. */
export function pagesOf({ parts }: Command): Map<number, CodePage> {
  const options = parts.filter(isPageNumber).flatMap(optionsOf)
  return new Map(options.map(({ byte, value }) => [byte, value as CodePage]))
}

/** Every number that these rows give to the command that `row` is, with `unknown` for a table that is not published. */
export function numberedPages(row: Command, commands: readonly Command[]): Map<number, CodePage> {
  const numbered = rowsLike(row, commands).flatMap((like): [number, CodePage][] => {
    const [part] = like.parts
    if (like.op !== 'page' || part?.kind !== 'byte') return []
    // A row for all 255 other numbers says only that none of them is known.
    const unknown = optionsOf(part).length < 0xff ? optionsOf(part) : []
    return isPageNumber(part) ? [...pagesOf(like)] : unknown.map(({ byte }) => [byte, 'unknown'])
  })
  return new Map(
    numbered.filter(([number], index) => numbered.findIndex(([first]) => first === number) === index),
  )
}

/** The code pages that the display may have, but whose numbers are never sent. */
export function withheldPages(commands: readonly Command[]): CodePage[] {
  const row = pageCommandIn(commands)
  if (!row?.withheld) return []
  const pages = numberedPages(row, commands)
  return row.withheld.flatMap((number) => pages.get(number) ?? [])
}

/** The bytes that select a number, whether or not the model has it. */
export function selectNumber({ prefix, parts }: Command, number: number): number[] {
  return [...prefix, ...parts.map((part) => (part.kind === 'literal' ? part.byte : number))]
}

/** The same command with other numbers. */
export function withPages(row: Command, pages: Iterable<readonly [number, CodePage]>): Command {
  const numbers = choice('page', Object.fromEntries(pages))
  return { ...row, parts: row.parts.map((part) => (isPageNumber(part) ? numbers : part)) }
}

/** The numbers that are never sent as a code page: they could do something else, such as select a national set. */
export function reservedNumbers(row: Command, commands: readonly Command[]): number[] {
  const ofOtherCommands = rowsLike(row, commands)
    .filter(({ op }) => op !== 'page' && op !== 'undocumented')
    .flatMap(({ parts: [part] }) => (part?.kind === 'byte' ? optionsOf(part).map(({ byte }) => byte) : []))
  return [...(row.withheld ?? []), ...ofOtherCommands]
}
