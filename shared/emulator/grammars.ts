import type { Action } from '../commands/actions'
import { AttentionGrammar, buildGrammar, type Grammar } from '../commands/grammar'
import { Dialect } from '../models/dialect'
import { cached, span } from '../support/collections'

const grammars = new WeakMap<Dialect, Grammar>()

function grammarOf(dialect: Dialect): Grammar {
  return cached(grammars, dialect, () => {
    const slots = span(0, (dialect.model.glyphSlotsBelow ?? 0) - 1)
    return buildGrammar(dialect.commands, [...slots, ...dialect.choices<number>('defineGlyphs', 'first')])
  })
}

/** Follows the commands that change how later bytes are read: a new attention code, or another set. */
export class GrammarTracker {
  private readonly dialects: Map<string, Dialect>
  private readonly recoded = new Map<Dialect, AttentionGrammar>()
  private attention: Action<'attention'> | undefined
  dialect: Dialect
  grammar: Grammar

  constructor(initial: Dialect) {
    this.dialects = new Map([[initial.set.id, initial]])
    this.dialect = initial
    this.grammar = grammarOf(initial)
  }

  copy(): GrammarTracker {
    const copy = new GrammarTracker(this.dialect)
    if (this.attention) copy.follow(this.attention)
    return copy
  }

  follow(action: Action<'attention' | 'switchSet' | 'storeCommandSet'>): void {
    if (action.op === 'attention') {
      const grammar = cached(this.recoded, this.dialect, () => new AttentionGrammar(this.dialect.commands))
      grammar.useCode(action.first, action.second)
      this.grammar = grammar
      this.attention = action
      return
    }
    const { model, quirks } = this.dialect
    const set = model.commandSets.find(({ id }) => id === action.to)
    if (!set || set === this.dialect.set) return
    this.dialect = this.dialects.get(set.id) ?? new Dialect(model, set, quirks)
    this.dialects.set(set.id, this.dialect)
    this.grammar = grammarOf(this.dialect)
    this.attention = undefined
  }
}
