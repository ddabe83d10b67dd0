import { Refusal } from '../support/errors'
import { msg } from '../support/messages/message'
import type { Dialect } from './dialect'
import { pageCommandIn, reservedNumbers } from './page-command'
import { readUnitPages } from './unit-pages'

/** Refuses code pages that this command set cannot select. A dialect alone would pass over them in silence. */
export function checkUnitPages({ model, set, commands, quirks }: Dialect): void {
  const numbers = readUnitPages(quirks.pages).map(([number]) => number)
  if (numbers.length === 0) return
  const names = { model: model.name, set: set.name }
  const row = pageCommandIn(commands)
  if (!row) throw new Refusal(msg('pages.noCommand', names))
  const number = numbers.find((each) => reservedNumbers(row, commands).includes(each))
  if (number !== undefined) throw new Refusal(msg('pages.reserved', { ...names, number }))
}
