import type { Command } from '../../commands/command'
import type { CodePage } from '../../display/text/code-pages'
import type { Dialect } from '../../models/dialect'
import { numberedPages, reservedNumbers } from '../../models/page-command'
import { span, unique } from '../../support/collections'
import { candidatesFor } from '../candidates'
import type { Spelling } from './spellings'

/** Nearly every maker keeps its code pages within these numbers. */
export const USUAL_NUMBERS = span(0, 31)

/** The word, written in one way, after one code page number. */
export interface Sample {
  readonly number: number
  readonly spelling: Spelling
  /** Of the code pages that share the spelling, the likeliest at this number. */
  readonly likeliest: CodePage
}

/** The number that the display probably starts with. */
export function startNumber(
  { model, commands }: Dialect,
  row: Command,
  page = model.factoryRepertoire.page,
): number {
  const pages = [...numberedPages(row, commands)]
  const [number = 0] = pages.find(([, each]) => each === page) ?? pages[0] ?? []
  return number
}

function descending<T>(items: readonly T[], score: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, score: score(item) }))
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item)
}

/**
 * Every spelling at every number, in a list for each number. First come the numbers at which this model has the word,
 * and then the one that it starts with. The rest follow by how many other displays have the word there.
 */
export function samplesByNumber(dialect: Dialect, row: Command, spellings: readonly Spelling[]): Sample[][] {
  const own = numberedPages(row, dialect.commands)
  const others = candidatesFor().flatMap(({ commands }) => [...numberedPages(row, commands)])
  const likelihood = (number: number, page: CodePage): number => {
    const anywhere = others.filter(([, each]) => each === page)
    const here = anywhere.filter(([at]) => at === number)
    return own.get(number) === page ? Infinity : here.length + anywhere.length / (others.length + 1)
  }
  const samplesAt = (number: number): Sample[] =>
    descending(
      spellings.map((spelling) => {
        const [likeliest = spelling.pages[0]] = descending(spelling.pages, (page) => likelihood(number, page))
        return { number, spelling, likeliest }
      }),
      ({ likeliest }) => likelihood(number, likeliest),
    )
  const byLikelihood = (numbers: readonly number[]): number[] =>
    descending(numbers, (number) =>
      Math.max(...spellings.flatMap(({ pages }) => pages.map((page) => likelihood(number, page)))),
    )

  const expected = [...own].filter(([, page]) => spellings.some(({ pages }) => pages.includes(page)))
  // Where the numbers are letters or the like, the model's own are far likelier than the usual ones.
  const hasOwnScheme = [...own.keys()].every((number) => !USUAL_NUMBERS.includes(number))
  const numbers = unique([
    ...expected.map(([number]) => number),
    startNumber(dialect, row),
    ...(hasOwnScheme ? own.keys() : []),
    ...byLikelihood(USUAL_NUMBERS),
    ...byLikelihood(unique([...own.keys(), ...others.map(([number]) => number)])),
  ])
  const reserved = reservedNumbers(row, dialect.commands)
  return numbers.filter((number) => !reserved.includes(number)).map(samplesAt)
}
