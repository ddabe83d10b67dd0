/**
 * How something about a display is known: the display reported it (`read`), the user stated it for this write
 * (`declared`), or only the record has it (`remembered`). A default or a trial is no fact at all.
 */
export type FactSource = 'read' | 'declared' | 'remembered'

export interface Fact<Value> {
  readonly value: Value
  readonly source: FactSource
}
