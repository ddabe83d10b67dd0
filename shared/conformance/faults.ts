import type { Part, Scalar } from '../commands/arguments'
import type { Command, CommandSet } from '../commands/command'
import { msg } from '../support/messages/message'
import { Dialect, dialectOf } from '../models/dialect'
import type { Model } from '../models/model'
import { Refusal } from '../support/errors'
import type { Repertoire } from '../display/text/charsets'
import { pageName, type CodePage } from '../display/text/code-pages'
import type { Subject } from './case'

// Firmware mistakes, as changes to a model's definition. They show that a conformance run can fail.

export const FAULTS = ['glyph-bits', 'wrap', 'page-table'] as const
export type Fault = (typeof FAULTS)[number]

function mapSets(model: Model, change: (set: CommandSet) => CommandSet): Model {
  const [first, ...others] = model.commandSets
  return { ...model, commandSets: [change(first), ...others.map(change)] }
}

/** Changes what one field means in every command that has it. */
function misread(set: CommandSet, field: string, change: (value: Scalar) => Scalar): CommandSet {
  const changePart = (part: Part): Part =>
    part.kind === 'byte' && part.field === field
      ? { ...part, values: part.values.map((value) => (value === undefined ? value : change(value))) }
      : part
  const changeRow = (row: Command): Command => ({
    ...row,
    fixed: field in row.fixed ? { ...row.fixed, [field]: change(row.fixed[field] as Scalar) } : row.fixed,
    parts: row.parts.map(changePart),
  })
  const rows = Object.entries(set.commands).map(([key, row]) => [key, changeRow(row)] as const)
  return { ...set, commands: Object.fromEntries(rows) }
}

const wrongPage = (page: Scalar): CodePage => (pageName(String(page)) === '852' ? '866' : '852')

const withWrongPage = ({ national, page }: Repertoire): Repertoire => ({ national, page: wrongPage(page) })

const ALTERATIONS: Record<Fault, { fits(dialect: Dialect): boolean; alter(model: Model): Model }> = {
  'glyph-bits': {
    fits: (dialect) => dialect.has('defineGlyphs') && dialect.model.glyphTopBit !== undefined,
    alter: (model) => ({ ...model, glyphTopBit: model.glyphTopBit === 0 ? 6 : 0 }),
  },
  // Scrolls at the last cell, where it should go home.
  wrap: {
    fits: ({ set }) => !set.framedTextOnly && set.edges !== 'terminal',
    alter: (model) =>
      mapSets(model, (set) => ({
        ...misread(set, 'mode', (mode) => (mode === 'overwrite' ? 'vertical-scroll' : mode)),
        defaultMode: set.defaultMode ?? 'vertical-scroll',
        edges: undefined,
        movesOnlyInOverwrite: false,
      })),
  },
  'page-table': {
    fits: () => true,
    alter: (model) => ({
      ...mapSets(model, (set) => misread(set, 'page', wrongPage)),
      factoryRepertoire: withWrongPage(model.factoryRepertoire),
      charsets: Object.fromEntries(
        Object.entries(model.charsets).map(([name, repertoire]) => [name, withWrongPage(repertoire)]),
      ),
    }),
  },
}

/** Feature reports bypass the command tables, so no fault reaches them. */
export function faultsFor({ target, channel }: Pick<Subject, 'target' | 'channel'>): Fault[] {
  return FAULTS.filter((fault) => channel === 'serial' && ALTERATIONS[fault].fits(dialectOf(target)))
}

export function faultyDialect(subject: Pick<Subject, 'target' | 'channel'>, fault: Fault): Dialect {
  const possible = faultsFor(subject)
  if (!possible.includes(fault))
    throw new Refusal(
      msg('check.faultNotPossible', { fault, count: possible.length, faults: possible.join(', ') }),
    )
  const { model, set } = dialectOf(subject.target)
  const altered = ALTERATIONS[fault].alter(model)
  return new Dialect(altered, altered.commandSets.find(({ id }) => id === set.id) ?? set)
}
