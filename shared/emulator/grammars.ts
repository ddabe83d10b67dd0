import type { Action } from '../commands/actions'
import { AttentionGrammar, buildGrammar, type Grammar } from '../commands/grammar'
import { dialectOf, Dialect, quirksIn } from '../models/dialect'
import { cached, span } from '../support/collections'

const grammars = new WeakMap<Dialect, Grammar>()

function grammarOf(dialect: Dialect): Grammar {
  return cached(grammars, dialect, () => {
    const slots = span(0, (dialect.model.glyphSlotsBelow ?? 0) - 1)
    return buildGrammar(dialect.commands, [...slots, ...dialect.choices<number>('defineGlyphs', 'first')])
  })
}

/** The same display in another of its sets. Its model may be an altered one, which the registry does not have. */
export function inCommandSet(dialect: Dialect, id: string): Dialect {
  const { model } = dialect
  const set = model.commandSets.find((other) => other.id === id) ?? dialect.set
  const quirks = quirksIn(dialect, set)
  const registered = dialectOf({ model: model.id, commandSet: set.id, quirks })
  return registered.model === model ? registered : new Dialect(model, set, quirks)
}

/** Follows the commands that change how later bytes are read: a new attention code, or another set. */
export class GrammarTracker {
  private readonly recoded = new Map<Dialect, AttentionGrammar>()
  private attention: Action<'attention'> | undefined
  dialect: Dialect
  grammar: Grammar

  constructor(initial: Dialect) {
    this.dialect = initial
    this.grammar = grammarOf(initial)
  }

  copy(): GrammarTracker {
    const copy = new GrammarTracker(this.dialect)
    if (this.attention) copy.follow(this.attention)
    return copy
  }

  follow(action: Action<'attention' | 'switchSet'>): void {
    if (action.op === 'attention') {
      const grammar = cached(this.recoded, this.dialect, () => new AttentionGrammar(this.dialect.commands))
      grammar.useCode(action.first, action.second)
      this.grammar = grammar
      this.attention = action
      return
    }
    if (action.to === this.dialect.set.id) return
    this.dialect = inCommandSet(this.dialect, action.to)
    this.grammar = grammarOf(this.dialect)
    this.attention = undefined
  }
}
