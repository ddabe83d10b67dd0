import type { PlanContext } from '../planner/plan'
import { toUserGlyph } from '../profile/profile'
import type { DeviceRecord } from './schemas'

/** What is known of a display's stored characters. */
export type Known = Pick<PlanContext, 'charset' | 'charsetSource' | 'storedGlyphs'>

/** A record of another model on the same port says nothing of this one. */
export function knownFrom(record: DeviceRecord | undefined, model: string): Known {
  if (record?.model !== model) return {}
  return { charset: record.charset, storedGlyphs: record.glyphs?.map(toUserGlyph) }
}
