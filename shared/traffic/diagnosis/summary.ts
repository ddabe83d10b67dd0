import { cached } from '../../support/collections'
import { msg, phrase, type Words } from '../../support/messages/message'
import { HID_COMMAND_SET } from '../../models/registry'
import type { Diagnosis } from './diagnose'

const MOST_NAMED = 3

function firstFew(names: readonly (string | Words)[], separator: string): Words {
  const named = phrase(names.slice(0, MOST_NAMED), separator)
  return names.length > MOST_NAMED
    ? msg('diagnosis.andMore', { named, more: names.length - MOST_NAMED })
    : named
}

/** The command sets and models that the traffic fits best, in one sentence. */
export function fitSummary({ fits }: Diagnosis): Words {
  const [best] = fits
  if (!best) return msg('diagnosis.fitsNone')
  if (best.commands === 0) return msg('diagnosis.onlyText')
  const sets = new Map<string, { name: string; models: string[] }>()
  for (const { dialect, commandSet, faults, ownBytes } of fits) {
    if (faults > best.faults || ownBytes < best.ownBytes) continue
    const name = commandSet === HID_COMMAND_SET ? 'USB HID' : dialect.set.name
    cached(sets, commandSet, () => ({ name, models: [] })).models.push(dialect.model.name)
  }
  const named = [...sets.values()].map(({ name, models }) =>
    msg('diagnosis.setOn', { set: name, models: firstFew(models, ', ') }),
  )
  return msg(best.faults === 0 ? 'diagnosis.fits' : 'diagnosis.fitsNearly', { sets: firstFew(named, '; ') })
}
