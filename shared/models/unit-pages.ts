import type { Command } from '../commands/command'
import {
  NAMED_PAGES,
  PAGE_LENGTH,
  isNamedPage,
  ownPage,
  pageCharacter,
  pageName,
  trustedCodes,
  type CodePage,
} from '../display/text/code-pages'
import { withPage } from '../display/text/charsets'
import { Refusal } from '../support/errors'
import { hexByte } from '../support/hex'
import { msg } from '../support/messages/message'
import { clipped } from '../support/validate'
import type { Model } from './model'
import { pageCommandIn, pagesOf, reservedNumbers, withPages } from './page-command'

/** What each number selects on one display: a code page's name, or the characters of codes 80–FF. */
export type UnitPages = Readonly<Record<string, string>>

/** Anything longer was meant as a table. */
const LONGEST_NAME = 24

function readNumber(key: string): number {
  if (/^(0|[1-9]\d*)$/.test(key) && Number(key) <= 0xff) return Number(key)
  throw new Refusal(msg('pages.badNumber', { key: clipped(key) }))
}

function readPage(number: number, text: string): CodePage {
  if (isNamedPage(text) && text !== 'unknown') return text
  // An editor may have stored an accent apart from its letter.
  const chars = [...text].length === PAGE_LENGTH ? [...text] : [...text.normalize('NFC')]
  if (chars.length <= LONGEST_NAME)
    throw new Refusal(msg('pages.badName', { number, name: text, known: NAMED_PAGES.join(', ') }))
  if (chars.length !== PAGE_LENGTH)
    throw new Refusal(msg('pages.badLength', { number, length: chars.length }))
  const control = chars.findIndex((char) => /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(char))
  if (control >= 0) throw new Refusal(msg('pages.badCharacter', { number, code: hexByte(0x80 + control) }))
  // Text is normalised before it is looked up, so the table must be too.
  return ownPage(
    chars.map((char) => ([...char.normalize('NFC')].length === 1 ? char.normalize('NFC') : char)).join(''),
  )
}

/** Refuses a number, a name or a table that is not well formed. */
export function readUnitPages(pages: UnitPages = {}): [number, CodePage][] {
  return Object.entries(pages).map(([key, text]) => [readNumber(key), readPage(Number(key), text)])
}

export function areUnitPages(pages: UnitPages): boolean {
  try {
    readUnitPages(pages)
    return true
  } catch {
    return false
  }
}

/** The model's own form of a page, if that has all the same characters. The model's character sets name that form. */
function asModelHas(page: CodePage, row: Command): CodePage {
  const isSame = (other: CodePage): boolean =>
    pageName(other) === pageName(page) &&
    trustedCodes(page).every(
      (code) =>
        trustedCodes(other).includes(code) && pageCharacter(other, code) === pageCharacter(page, code),
    )
  return [...pagesOf(row).values()].find(isSame) ?? page
}

/** The display's own numbers, without those that this command set cannot select. */
export function ownNumbers(commands: readonly Command[], pages?: UnitPages): Map<number, CodePage> {
  const row = pages && pageCommandIn(commands)
  if (!row) return new Map()
  const reserved = reservedNumbers(row, commands)
  const usable = readUnitPages(pages).filter(([number]) => !reserved.includes(number))
  return new Map(usable.map(([number, page]) => [number, asModelHas(page, row)]))
}

/** The model's commands with the display's own numbers first, so that they are preferred in sending and in reading. */
export function withUnitPages(commands: readonly Command[], pages?: UnitPages): readonly Command[] {
  const row = pages && pageCommandIn(commands)
  if (!row) return commands
  const own = ownNumbers(commands, pages)
  const others = [...pagesOf(row)].filter(([number]) => !own.has(number))
  const rows = [[...own], others].filter(({ length }) => length > 0).map((part) => withPages(row, part))
  return commands.flatMap((other) => (other === row ? rows : other))
}

/** We assume that a display starts with the same number as its model, whatever that number selects on it. */
export function startingWith(model: Model, commands: readonly Command[], pages?: UnitPages): Model {
  const row = pages && pageCommandIn(commands)
  if (!row) return model
  const usual = model.factoryRepertoire.page
  const [number = -1] = [...pagesOf(row)].find(([, page]) => page === usual) ?? []
  const page = ownNumbers(commands, pages).get(number) ?? usual
  if (page === usual) return model
  const factoryRepertoire = { ...model.factoryRepertoire, page }
  return { ...model, factoryRepertoire, charsets: withPage(model.charsets, page, usual) }
}
