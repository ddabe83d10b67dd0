import { describe, expect, it } from 'vitest'
import { lineLabel } from '../../../shared/display/line-settings'
import { overWire } from '../../../shared/display/uart'
import { buildGrammar } from '../../../shared/commands/grammar'
import { Parser } from '../../../shared/commands/parser'
import { Codes, MOST_PORTS } from '../../../shared/find/codes'
import { harmlessAt } from '../../../shared/find/harmless'
import { tryAt } from '../../../shared/find/tries'
import { MODELS } from '../../../shared/models/registry'
import { groupsOf, span, unique } from '../../../shared/support/collections'
import { EVERY_DIALECT, EVERY_LINE, ON_FAULT, nameOf, pictureAt, roundOf } from './sweeping'

// The product checks its tries by their opening bytes. Here each model's own parser reads what arrives.

const storedRowsOf = ({ commands }) =>
  commands
    .filter(({ stored }) => stored)
    .map(({ prefix }) => prefix)
    .sort()
    .join(' ')
/** One dialect for each choice of stored commands. */
const STORING = groupsOf(EVERY_DIALECT.filter(storedRowsOf), storedRowsOf).map(([dialect]) => ({
  dialect,
  grammar: buildGrammar(dialect.commands),
}))
const QUIRKS = [-0.02, 0, 0.02].flatMap((clockError) =>
  [false, true].map((restartsOnLow) => ({ clockError, restartsOnLow })),
)

/** Sends the bursts one after another to every kind of receiver at these settings. Even a malformed command counts. */
function storedCommandsIn(bursts, lines = EVERY_LINE, isOfInterest = (stream) => stream.length > 0) {
  const found = []
  for (const line of lines) {
    const streams = QUIRKS.flatMap((quirks) => {
      // A slow sender would be thousands of zeros to a fast receiver that restarts.
      const receiverFor = ({ baud }) => (line.baud > 16 * baud ? { line } : { line, ...quirks })
      const received = bursts.flatMap((burst) => overWire(burst.bytes, burst.line, receiverFor(burst.line)))
      return Object.values(ON_FAULT).map((onFault) => Buffer.from(onFault(received)).toString('latin1'))
    })
    for (const stream of unique(streams).filter(isOfInterest))
      for (const { dialect, grammar } of STORING) {
        const note = (command) =>
          command?.stored && found.push(`${command.name} on ${nameOf(dialect)} at ${lineLabel(line)}`)
        const sink = { text() {}, command: (...told) => note(told[3]), fault: (...told) => note(told[4]) }
        new Parser(grammar, sink).feed(Buffer.from(stream, 'latin1'))
      }
  }
  return unique(found)
}

it.each([
  ['\rCODE 154  ', { baud: 38400, parity: 'even' }, '57600 8E1'],
  ['\x1b=\x02A', { baud: 9600, parity: 'odd' }, '9600 8N1'],
])('%j could delete a user character, and is not taken for harmless', (text, line, heardAt) => {
  const bytes = Buffer.from(text, 'latin1')
  expect(storedCommandsIn([{ bytes, line }])).toContain(
    `Delete user character on posua-lpos-vfd/cd5220 at ${heardAt}`,
  )
  expect(harmlessAt(line)(bytes)).toBe(false)
})

describe.each([undefined, ...MODELS.map(({ id }) => id)])('given the model %s', (model) => {
  it('every setting has a try, and none arrives at any settings as a stored command of any model', () => {
    const round = roundOf(model)
    expect(round).not.toContain(undefined)
    expect(storedCommandsIn([...round, round[0]])).toEqual([])
  })

  it('nor does the picture of the command sets, on any display that could read the code', () => {
    // Beyond these, the picture stays the same or has fewer sets.
    for (const { line, bytes, captions } of roundOf(model).slice(0, 12)) {
      const { chunks } = pictureAt(line, model)
      const bursts = [{ bytes }, ...chunks].map((chunk) => ({ bytes: chunk.bytes, line }))
      const sameRate = EVERY_LINE.filter(({ baud }) => baud === line.baud)
      const showsCode = (stream) => captions.some(({ code }) => stream.includes(`CODE ${code}`))
      expect(storedCommandsIn(bursts, sameRate, showsCode)).toEqual([])
    }
  })
})

it('the same holds for the longer codes of later ports', () => {
  const codes = new Codes()
  codes.spend(span(0, MOST_PORTS * EVERY_LINE.length).map((index) => codes.unused(index)))
  const round = EVERY_LINE.map((line) => tryAt(line, EVERY_DIALECT, codes))
  expect(round).not.toContain(undefined)
  expect(storedCommandsIn(round)).toEqual([])
})
