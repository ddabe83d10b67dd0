import { ascii } from '../display/text/ascii'
import { TEST_GLYPH, choicesOf, argumentsOf } from '../traffic/command-form'
import type { Action, Op } from '../commands/actions'
import type { Scalar } from '../commands/arguments'
import { withAttention, type Command } from '../commands/command'
import { BOTH_ROWS, cellAt } from '../display/geometry'
import { lineLabel } from '../display/line-settings'
import { invert } from '../display/glyph'
import { msg } from '../support/messages/message'
import { dialectOf } from '../models/dialect'
import { drawRow } from '../planner/serial/drawing'
import { trustedCodes, type CodePage } from '../display/text/code-pages'
import { NATIONAL_CODES } from '../display/text/national-sets'
import type { SerialScript } from './serial-script'

// For each meaning, a few steps after which the screen shows whether the row under test was obeyed.

type Scenario = (script: SerialScript, row: Command) => SerialScript

const MIDDLE = cellAt(9, 2)
const DIGITS = '0123456789'
const NOON: Action = { op: 'setClock', hours: 12, minutes: 34 }
const WINDOW = { window: 1, left: 6, top: 1, right: 10, bottom: 2 } as const
const SCROLL_WINDOW = { left: 6, right: 10, row: 1 } as const
const BOTH_LAYERS = 0b11

function offered(row: Command, field: string): Scalar[] {
  const argument = argumentsOf(row).find((part) => part.field === field)
  return argument ? choicesOf(argument).map(({ value }) => value) : []
}

/** The wanted value if the row has it, and otherwise its last. */
function pick(row: Command, field: string, wanted?: Scalar): Scalar | undefined {
  const values = offered(row, field)
  return values.find((value) => value === wanted) ?? values.at(-1)
}

/** The command among the ruler's letters, then a star wherever it left the cursor. */
function marked(fields: object = {}, from = MIDDLE): Scenario {
  return (script, row) => script.ruler().place(from).text('12').sendRow(row, fields).text('*')
}

function overRuler(fields: object = {}): Scenario {
  return (script, row) => script.ruler().sendRow(row, fields)
}

function glyphCode({ offers }: SerialScript): number {
  return offers.glyphCodes.find((code) => code === 0x41) ?? offers.glyphCodes[0] ?? 0
}

function defineGlyph(script: SerialScript, dots = TEST_GLYPH): SerialScript {
  return script.send({ op: 'defineGlyphs', first: glyphCode(script), glyphs: [dots] })
}

function showGlyph(script: SerialScript): SerialScript {
  const code = glyphCode(script)
  return script.attempt({ op: 'useGlyphs', on: true }).write([code, code, code])
}

function storeLayers(script: SerialScript, row = script.dialect.row('storeLayer')): SerialScript {
  if (row) for (const layer of [1, 2]) script.screen(`Layer ${layer}`, DIGITS).sendRow(row, { layer })
  return script.screen('Layers not shown')
}

function storeWelcome(script: SerialScript): SerialScript {
  return script.send(
    ...BOTH_ROWS.map((row): Action => ({ op: 'storeWelcome', row, codes: ascii(`Stored line ${row}`) })),
  )
}

/** A case that changes the line must be able to change it back. */
function returnTo(script: SerialScript, action: Action): SerialScript {
  if (script.dialect.can(action)) return script.send(action)
  script.obstacle = msg('check.noWayBack', { line: lineLabel(script.subject.line) })
  return script
}

function changeLine(field: 'baud' | 'parity'): Scenario {
  return (script, row) => {
    const present = script.subject.line[field]
    const other = offered(row, field).find((value) => value !== present)
    script.sendRow(row, { [field]: other }).text(`Sent at ${other}`)
    if (row.mayAwaitRestart) script.obstacle = msg('check.lineInDoubt')
    return returnTo(script, { op: row.op, [field]: present } as Action)
      .place(cellAt(1, 2))
      .text(`Back at ${present}`)
  }
}

function whileDeaf(off: object, on: object): Scenario {
  return (script, row) => script.text('One ').sendRow(row, off).text('WRONG ').sendRow(row, on).text('two')
}

/** Meanings that the emulator understands, but that no row sends. */
type Unsent = 'text' | 'undocumented' | 'storeDemo' | 'storeDataBits'

export function hasScenario(op: Op): op is Exclude<Op, Unsent> {
  return op in SCENARIOS
}

export const SCENARIOS: Readonly<Record<Exclude<Op, Unsent>, Scenario>> = {
  move: (script, row) => marked({}, row.fixed.to === 'down' ? cellAt(9, 1) : MIDDLE)(script, row),
  moveTo: marked({ column: 17, row: 1 }),
  moveToCell: marked({ cell: 16 }),
  selectRow: marked(),
  rubOut: marked(),
  clear: marked(),
  clearToLineEnd: marked(),
  clearCursorLine: marked(),
  clearRow: marked(),
  clearRange: marked({ first: 15, last: 24 }),
  setMode: (script, row) =>
    script
      .ruler()
      .place(cellAt(16, 2))
      .setMode(row.fixed.mode === 'overwrite' ? 'vertical-scroll' : 'overwrite')
      .sendRow(row, { mode: 'vertical-scroll', lines: 'both' })
      .text(DIGITS),
  resetLines: overRuler({ lines: 'upper' }),
  setWindow: (script, row) => script.ruler().sendRow(row, WINDOW).place(cellAt(6, 1)).text(DIGITS),
  cancelWindow: (script, row) =>
    script
      .ruler()
      .send({ op: 'setWindow', ...WINDOW })
      .sendRow(row, WINDOW)
      .place(cellAt(6, 1))
      .text(DIGITS),
  setScrollWindow: (script, row) =>
    script.ruler().setMode('horizontal-scroll').sendRow(row, SCROLL_WINDOW).place(cellAt(6, 1)).text(DIGITS),
  cancelScrollWindow: (script, row) =>
    script
      .ruler()
      .setMode('horizontal-scroll')
      .send({ op: 'setScrollWindow', ...SCROLL_WINDOW })
      .sendRow(row)
      .place(cellAt(6, 1))
      .text(DIGITS),
  writeString: overRuler({ codes: ascii('String mode') }),
  writeLine: overRuler({ codes: ascii('One line') }),
  writeScreen: overRuler({ codes: ascii(DIGITS.repeat(3)) }),

  marquee: overRuler({ codes: ascii('Scrolling text') }),
  scrollLine: overRuler({ codes: ascii('Scrolling text') }),
  rollLines: overRuler({ speed: 4 }),
  rotateLines: overRuler({ lines: 'upper' }),
  blinkLines: (script, row) =>
    (row.fixed.on
      ? script.ruler()
      : script.ruler().send({ op: 'blinkLines', lines: 'upper', on: true })
    ).sendRow(row, { lines: 'upper' }),
  blink: overRuler({ intervalMs: 1000 }),
  darken: overRuler(),
  cursor(script, row) {
    script.screen('Cursor below').place(MIDDLE)
    if (row.fixed.shape === 'off') script.send({ op: 'cursor', shape: 'underline' })
    return script.sendRow(row, { shape: 'underline' })
  },
  reverse: (script, row) =>
    script.sendRow(row, { on: true }).text('Reverse').sendRow(row, { on: false }).text(' plain'),
  brightness: overRuler({ level: 1 }),
  setClock: (script, row) => script.screen('Clock below').place(0).sendRow(row, NOON),
  showClock: (script, row) => script.send(NOON).screen('Clock below').place(0).sendRow(row),
  annunciator: overRuler({ on: true, column: 3 }),
  punctuate: (script, row) => script.text('1').sendRow(row, { code: 0x32 }).text('34'),
  periodFromEnd: overRuler({ position: 3 }),

  national: (script, row) => script.sendRow(row, { set: pick(row, 'set', 'germany') }).write(NATIONAL_CODES),
  page(script, row) {
    const page = pick(row, 'page', '866') as CodePage
    return script.sendRow(row, { page }).write(trustedCodes(page).slice(0, 16))
  },
  defineGlyphs: (script, row) =>
    showGlyph(script.sendRow(row, { first: glyphCode(script), glyphs: [TEST_GLYPH] })),
  deleteGlyph: (script, row) => showGlyph(defineGlyph(script).sendRow(row, { code: glyphCode(script) })),
  useGlyphs: (script, row) =>
    defineGlyph(script)
      .sendRow(row, { on: true })
      .write([glyphCode(script)])
      .sendRow(row, { on: false })
      .write([glyphCode(script)]),
  storeGlyphs: (script, row) =>
    showGlyph(defineGlyph(script).sendRow(row).reset().send({ op: 'restoreGlyphs' })),
  restoreGlyphs(script, row) {
    defineGlyph(script, invert(TEST_GLYPH)).send({ op: 'storeGlyphs' })
    return showGlyph(defineGlyph(script).sendRow(row))
  },

  storeLayer: (script, row) =>
    storeLayers(script, row).attempt(
      { op: 'playWithEffect', mask: BOTH_LAYERS, effect: 1 },
      { op: 'playWithPeriod', mask: BOTH_LAYERS, periodMs: 1000 },
      { op: 'showLayer', layer: 1, unused: 0 },
    ),
  playWithEffect: (script, row) => storeLayers(script).sendRow(row, { mask: BOTH_LAYERS, effect: 2 }),
  playWithPeriod: (script, row) => storeLayers(script).sendRow(row, { mask: BOTH_LAYERS, periodMs: 2000 }),
  showLayer: (script, row) => storeLayers(script).sendRow(row, { layer: 2, unused: 0 }),
  storeWelcome: (script, row) =>
    storeWelcome(script)
      .sendRow(row, { row: 2, codes: ascii('New lower line') })
      .send({ op: 'demo' }),
  erase(script, row) {
    const { baud } = script.subject.line
    storeWelcome(script).sendRow(row, { lines: 'lower' })
    if (row.resets?.includes('baud') && baud !== script.dialect.model.factoryLine.baud)
      returnTo(script, { op: 'storeBaud', baud })
    return script.send({ op: 'demo' })
  },
  demo: (script, row) =>
    (script.dialect.has('storeWelcome') ? storeWelcome(script) : script).ruler().sendRow(row),
  showVersion: overRuler(),
  storeBaud: changeLine('baud'),
  storeParity: changeLine('parity'),
  storeCommandSet(script, row) {
    const { id, name } = script.dialect.set
    const to = row.fixed.to ?? id
    if (to !== id) script.obstacle = msg('check.noWayBackToSet', { set: name })
    return script.ruler().sendRow(row, { to }).place(0).text('Command set stored')
  },
  storeCharset: (script, row) =>
    script
      .sendRow(row, { charset: 'germany' })
      .write(NATIONAL_CODES)
      .sendRow(row, { charset: script.subject.charset ?? 'usa' }),

  initialise: marked(),
  selfTest: overRuler(),
  select: whileDeaf({ device: 'printer' }, { device: 'display' }),
  selectSide: (script, row) =>
    script
      .sendRow(row)
      .text(`Side: ${String(row.fixed.side)}`)
      .send({ op: 'selectSide', side: 'both' }),
  enable: whileDeaf({ on: false }, { on: true }),
  attention(script, row) {
    const { dialect } = script
    const [first = 0, second = 0] = row.prefix
    const code = { first: 0x25, second: 0x26 }
    const rows = [dialect.row('writeLine') ?? row, row]
    const [writeLine = row, attention = row] = withAttention(rows, code.first, code.second)
    script.sendRow(row, code).sendRow(writeLine, { codes: ascii('New attention code') })
    if (dialect.can({ op: 'attention', first, second })) return script.sendRow(attention, { first, second })
    // A usual code that is no text cannot be asked for, but it comes back with a change of set.
    const away = dialect.choices<string>('switchSet', 'to').find((to) => to !== dialect.set.id) ?? ''
    return script.send({ op: 'switchSet', to: away }, { op: 'switchSet', to: dialect.set.id })
  },
  switchSet(script, row) {
    const other = dialectOf({ ...script.subject.target, commandSet: String(row.fixed.to) })
    const back: Action = { op: 'switchSet', to: script.dialect.set.id }
    const actions = [...drawRow(other, ascii(`In ${other.set.name}`), 1), back]
    const bytes = Uint8Array.from(actions.flatMap((action) => other.encode(action).bytes))
    return script.sendRow(row).add({ bytes, waitMs: 0 })
  },
  toggleMacro: (script, row) =>
    script
      .sendRow(row)
      .text('Recorded')
      .sendRow(row)
      .ruler()
      .send({ op: 'runMacro', characterMs: 0, holdMs: 2000 }),
  runMacro: (script, row) =>
    script
      .send({ op: 'toggleMacro' })
      .text('Letter by letter')
      .send({ op: 'toggleMacro' })
      .sendRow(row, { characterMs: 200, holdMs: 1000 }),
}
