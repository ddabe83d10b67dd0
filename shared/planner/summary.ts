import type { Message, MessageKey } from '../support/messages/message'
import type { Feature } from '../models/features'
import { unique } from '../support/collections'
import type { Plan } from './plan'

const STORED_FEATURES: Partial<Record<MessageKey, Feature>> = {
  'step.storeWelcome': 'welcome',
  'step.storeWelcomeLine': 'welcome',
  'step.storeLayer': 'layers',
  'step.storeCharset': 'charset',
  'step.defineGlyphs': 'glyphs',
  'step.verifyGlyphs': 'glyphs',
  'step.deleteGlyphs': 'glyphs',
  'step.storeGlyphs': 'glyphs',
  'step.storeBaud': 'baud',
  'step.storeParity': 'parity',
}

/** What a plan changes in the display's EEPROM. */
export function changedFeatures({ steps }: Plan): Feature[] {
  return unique(steps.flatMap(({ stored, label }) => (stored && STORED_FEATURES[label.key]) || []))
}

/** Neighbouring steps with one label are one thing to the user, such as the forty reports of a screen. */
export function withoutRepeats<Item>(items: readonly Item[], labelOf: (item: Item) => Message): Item[] {
  const labels = items.map((item) => JSON.stringify(labelOf(item)))
  return items.filter((_, index) => labels[index] !== labels[index - 1])
}
