import type { PlaceholderValues } from '../display/text/placeholders'
import type { Plan } from '../planner/plan'
import type { Profile } from '../profile/profile'

/** The profile being edited, with its plan, which knows the codes that its text needs. */
export interface Workpiece {
  readonly profile: Profile
  readonly values: PlaceholderValues
  readonly plan: Pick<Plan, 'glyphs' | 'needed'>
}
