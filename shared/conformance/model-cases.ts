import type { Direction } from '../commands/actions'
import { CELLS, COLUMNS, SPACE, cellAt, padded } from '../display/geometry'
import { invert } from '../display/glyph'
import { sameLine } from '../display/line-settings'
import { ascii } from '../display/text/ascii'
import { trustedCodes } from '../display/text/code-pages'
import { NATIONAL_CODES } from '../display/text/national-sets'
import { dialectOf } from '../models/dialect'
import { moveToCell } from '../planner/serial/drawing'
import { msg } from '../support/messages/message'
import { TEST_GLYPH, sendableCommands } from '../traffic/command-form'
import type { Case, Subject } from './case'
import { SerialScript } from './serial-script'

// Screens that try several commands at once, or a fact of the model that belongs to no one command.

/** A jump always lands on the same cell, so each starts where it will not cover another's mark. */
const JUMP_FROM: Partial<Record<Direction, number>> = {
  home: cellAt(9, 2),
  'line-start': cellAt(9, 2),
  'line-end': cellAt(9, 1),
  end: cellAt(9, 1),
}

/** A letter wherever each way of moving the cursor has left it. */
function markMoves(script: SerialScript): SerialScript {
  const jumped = new Set<Direction>()
  let column = 1
  let mark = 'A'.charCodeAt(0)
  for (const row of sendableCommands(script.dialect).filter(({ op }) => op === 'move')) {
    const to = row.fixed.to as Direction
    const jumpFrom = JUMP_FROM[to]
    if (jumpFrom === undefined ? column + 3 >= COLUMNS : jumped.has(to)) continue
    jumped.add(to)
    // Up and down start on the other line, so a step sideways has a line to itself.
    const from = jumpFrom ?? cellAt((column += 2), to === 'down' || to === 'left' ? 1 : 2)
    script.place(from).sendRow(row).write([mark++])
  }
  return script
}

/** The first screen of a quick run: if this one is wrong, so is the model, the command set or the line. */
export function basicsCase(subject: Subject): Case {
  const script = new SerialScript(subject).reset()
  const { dialect } = script
  const { assumptions, factoryLine, source } = dialect.model
  // With a manual, what is assumed of the sets is never their plain commands.
  const ofSets = source === 'manual' ? undefined : assumptions.commandSets
  const moves = script.hasCursor && moveToCell(dialect, 0) !== undefined && dialect.has('move')
  if (moves) markMoves(script.screen('.'.repeat(COLUMNS), '.'.repeat(COLUMNS)))
  else script.ruler()
  const ofLine = sameLine(subject.line, factoryLine) ? assumptions.factoryLine : undefined
  return script.toCase('commands', msg(moves ? 'case.moves' : 'case.bothLines'), ofSets, ofLine)
}

/** The codes in which character sets differ, with no set or page selected. */
export function restingCharactersCase(subject: Subject): Case {
  const script = new SerialScript(subject).reset()
  const { model } = script.dialect
  const stored = subject.charset && model.charsets[subject.charset]
  const upperHalf = trustedCodes((stored ?? model.factoryRepertoire).page)
  const step = Math.ceil(upperHalf.length / (CELLS - NATIONAL_CODES.length))
  const codes = [...NATIONAL_CODES, ...upperHalf.filter((_, index) => index % step === 0)]
  // Without a command to initialise, the selection that `reset` has made stays in force.
  const isResting =
    script.dialect.has('initialise') || script.offers.nationals.length + script.offers.pages.length === 0
  const assumed = stored ? model.assumptions.charsets : model.assumptions.factoryRepertoire
  return script
    .attempt({ op: 'initialise' })
    .setMode('overwrite')
    .fill(padded(codes, CELLS, SPACE))
    .toCase('charts', msg('case.resting'), isResting && upperHalf.length > 0 ? assumed : undefined)
}

/** Each set places the cursor in its own way, and writes its number there. */
function liveSetsCase(script: SerialScript, assumed: string): Case {
  script.screen('Sets:')
  script.dialect.model.commandSets.forEach(({ id }, index) => {
    const other = dialectOf({ ...script.subject.target, commandSet: id })
    const move = moveToCell(other, cellAt(COLUMNS - 2 * index, 2))
    if (move) script.add({ bytes: Uint8Array.from(other.encode(move).bytes), waitMs: 0 }).text(`${index + 1}`)
  })
  return script.toCase('commands', msg('case.liveSets'), assumed)
}

function redefinedGlyphCase(script: SerialScript, assumed: string): Case {
  const [first = 0] = script.offers.glyphCodes
  return script
    .send({ op: 'defineGlyphs', first, glyphs: [invert(TEST_GLYPH)] })
    .write([first, first, first])
    .send({ op: 'defineGlyphs', first, glyphs: [TEST_GLYPH] })
    .toCase('commands', msg('case.redefined'), assumed)
}

function interruptedMarqueeCase(script: SerialScript, assumed: string): Case {
  return script
    .send({ op: 'marquee', codes: ascii('Scrolling'), once: false })
    .place(cellAt(1, 2))
    .text('Next command')
    .toCase('commands', msg('case.interrupted'), assumed)
}

/** A screen for each of the model's assumptions that no other case shows, where this command set can show it. */
export function assumptionCases(subject: Subject): Case[] {
  const begin = (): SerialScript => new SerialScript(subject).reset()
  const dialect = dialectOf(subject.target)
  const { allSetsLive, glyphSlotsBelow, interruptedMarquee } = dialect.model.assumptions
  return [
    allSetsLive && dialect.model.allSetsLive && liveSetsCase(begin(), allSetsLive),
    glyphSlotsBelow && dialect.has('defineGlyphs') && redefinedGlyphCase(begin(), glyphSlotsBelow),
    interruptedMarquee &&
      dialect.row('marquee')?.endsOnInput &&
      interruptedMarqueeCase(begin(), interruptedMarquee),
  ].filter((made) => typeof made === 'object')
}
