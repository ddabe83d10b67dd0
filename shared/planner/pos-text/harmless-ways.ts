import { withSettings } from '../../profile/edits'
import type { Profile } from '../../profile/profile'
import type { Message } from '../../support/messages/message'
import { changesPosText, type Plan, type Warning } from '../plan'

/** Another version of a profile, which leaves the POS program's text as it is. */
export interface HarmlessWay {
  /** `leave` only drops the character set that the profile asks for. The others are also its rule for `missing`. */
  readonly way: 'leave' | 'replace-always' | 'draw'
  readonly profile: Profile
}

/** For a rollout's notes, among which a plan's warnings keep their topics. */
export function isAboutPosText(note: Message | Warning): boolean {
  return 'topic' in note && note.topic === 'pos-text'
}

function isHarmlessWrite(plan: Plan): boolean {
  return plan.problems.length === 0 && plan.steps.length > 0 && !changesPosText(plan)
}

/** Tries each way with `draft`, which plans a profile for every display in question. */
export function harmlessWays(asked: Profile, draft: (profile: Profile) => readonly Plan[]): HarmlessWay[] {
  const works = ({ profile }: HarmlessWay): boolean => draft(profile).every(isHarmlessWrite)
  const profile = withSettings(asked, { charset: undefined })
  const leave: HarmlessWay = { way: 'leave', profile }
  if (asked.settings?.charset && works(leave)) return [leave]
  return (['replace-always', 'draw'] as const)
    .map((way) => ({ way, profile: { ...profile, missing: way } }))
    .filter(works)
}
