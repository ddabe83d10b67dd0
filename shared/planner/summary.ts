import type { Message } from '../support/messages/message'
import type { Feature } from '../models/features'
import { unique } from '../support/collections'
import type { Plan, Warning } from './plan'

const STORED_FEATURES = ['welcome', 'layers', 'charset', 'glyphs', 'commandSet', 'baud', 'parity'] as const

/** What a plan changes in the display's EEPROM. */
export function changedFeatures({ steps }: Plan): Feature[] {
  const kinds = unique(steps.filter(({ stored }) => stored).map(({ kind }) => kind))
  return kinds.flatMap((kind) => STORED_FEATURES.filter((feature) => feature === kind))
}

/** Neighbouring steps with one label are one thing to the user, such as the forty reports of a screen. */
export function withoutRepeats<Item>(
  items: readonly Item[],
  labelOf: (item: Item) => Message | string,
): Item[] {
  const labels = items.map((item) => JSON.stringify(labelOf(item)))
  return items.filter((_, index) => labels[index] !== labels[index - 1])
}

/** Whether knowing the display's stored set would settle this note. */
export function isAboutUnknownSet(message: Message | Warning): boolean {
  return 'topic' in message && message.topic === 'unknown-set'
}

/** Whether this note is about characters that the display is only assumed to have. */
export function isAboutLetters(message: Message | Warning): boolean {
  return 'topic' in message && message.topic === 'letters'
}
