import { Emulator } from '../emulator/emulator'
import { factoryEeprom } from '../emulator/state'
import { HidSide } from '../emulator/hid-side'
import { dialectOf } from '../models/dialect'
import { withFoundPages } from '../models/found-pages'
import { HID_COMMAND_SET } from '../models/registry'
import type { Profile } from '../profile/profile'
import type { PlaceholderValues } from '../display/text/placeholders'
import { targetOf, type Job } from './job'
import type { PlanContext } from './plan'
import { draftJob } from './plan-job'

// A preview is always the planned bytes run through the emulator, never the text drawn directly.

/** An emulator that has had the job's bytes at time 0, with its switches set as the plan asks. */
export function rehearse(job: Job, context: PlanContext = {}): Emulator {
  const plan = draftJob(job, context)
  const dialect = dialectOf(withFoundPages(targetOf(job), context.foundPages))
  const switched = plan.manual.some(({ switches }) => switches?.charset)
  const emulator = new Emulator(dialect, {
    ...factoryEeprom(dialect.model, switched ? plan.charset : context.charset?.value),
    glyphs: new Map(context.storedGlyphs?.map(({ code, dots }) => [code, dots])),
  })
  const hid = new HidSide(emulator)
  for (const { bytes } of plan.steps) {
    if (plan.channel === 'hid') hid.set(bytes)
    else emulator.write(bytes)
  }
  return emulator
}

/** What is known of the display's memory, without how it is connected. */
export function storedFacts({ charset, storedGlyphs, storedLines, foundPages }: PlanContext): PlanContext {
  return { charset, storedGlyphs, storedLines, foundPages }
}

/** The profile as serial bytes, at the connection settings that the display has now. */
export function forPreview(profile: Profile): Profile {
  const commandSet = profile.commandSet === HID_COMMAND_SET ? undefined : profile.commandSet
  return { ...profile, commandSet, settings: { ...profile.settings, baud: undefined, parity: undefined } }
}

/** The profile's message as customers will see it: after a power cycle where it is stored. */
export function rehearseMessage(
  profile: Profile,
  values: PlaceholderValues,
  context: PlanContext = {},
): Emulator {
  const still = { ...profile, animation: undefined, marquee: undefined, blinkMs: undefined }
  const emulator = rehearseMotion(still, values, context)
  if (profile.welcome) emulator.powerCycle()
  return emulator
}

/** The profile stored and then left running: its animation, scrolling text or blinking. */
export function rehearseMotion(
  profile: Profile,
  values: PlaceholderValues,
  context: PlanContext = {},
): Emulator {
  return rehearse({ kind: 'store', profile: forPreview(profile), values }, storedFacts(context))
}

/** One layer, stored and then played alone. */
export function rehearseLayer(
  profile: Profile,
  layer: number,
  values: PlaceholderValues,
  context: PlanContext = {},
): Emulator {
  const alone = { ...profile, animation: { layers: [layer] }, marquee: undefined, blinkMs: undefined }
  return rehearseMotion(alone, values, context)
}
