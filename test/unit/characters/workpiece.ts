import { draftJob } from '../../../shared/planner/plan-job'

export function workpiece(profile, values = {}) {
  return { profile, values, plan: draftJob({ kind: 'store', profile, values }) }
}
