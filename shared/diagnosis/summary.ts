import { unique } from '../support/collections'
import { msg, phrase, type Words } from '../support/messages/message'
import { HID_COMMAND_SET } from '../models/registry'
import type { Diagnosis } from './diagnose'

const MOST_NAMED = 3

function firstFew(all: readonly string[]): Words {
  const names = unique(all)
  const named = phrase(names.slice(0, MOST_NAMED), ', ')
  return names.length > MOST_NAMED
    ? msg('diagnosis.andMore', { named, more: names.length - MOST_NAMED })
    : named
}

function bestFits({ fits }: Diagnosis): Words {
  const [best] = fits
  if (!best) return msg('diagnosis.fitsNone')
  if (best.commands === 0) return msg('diagnosis.onlyText')
  const equals = fits.filter(({ faults, ownBytes }) => faults === best.faults && ownBytes >= best.ownBytes)
  return msg(best.faults === 0 ? 'diagnosis.fits' : 'diagnosis.fitsNearly', {
    sets: firstFew(
      equals.map(({ commandSet, dialect }) =>
        commandSet === HID_COMMAND_SET ? 'USB HID' : dialect.set.name,
      ),
    ),
    models: firstFew(equals.map(({ dialect }) => dialect.model.name)),
  })
}

/** What the diagnosis comes to. */
export function verdictSummary({ verdict, hints, dialect }: Diagnosis): Words {
  const display = { model: dialect.model.name, set: dialect.set.name }
  if (verdict === 'not-recognised' && hints.length > 0) return msg('diagnosis.partlyExplained', display)
  return msg(`diagnosis.${verdict}`, display)
}

/** The command sets and models that the traffic fits best, and the stored character set that it calls for. */
export function fitSummary(diagnosis: Diagnosis): Words {
  const { assumedCharset, fits, hints } = diagnosis
  if (fits.length === 0 && hints[0]?.id === 'line-settings') return msg('diagnosis.fitsNotJudged')
  if (!assumedCharset) return bestFits(diagnosis)
  return phrase([
    bestFits(diagnosis),
    msg('diagnosis.assumedCharset', { charset: msg(`charset.${assumedCharset}`) }),
  ])
}
