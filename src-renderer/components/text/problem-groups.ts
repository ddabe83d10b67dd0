import type { Problem } from '../../../shared/planner/plan'
import { cached } from '../../../shared/support/collections'

export type ProblemGroup = [Problem, ...Problem[]]

/** What the user sees as one thing to fix: all the characters that one text lacks, or any other problem by itself. */
export function groupProblems(problems: readonly Problem[]): ProblemGroup[] {
  const groups = new Map<Problem | string, Problem[]>()
  for (const problem of problems) {
    const { unshown, place } = problem
    cached(groups, unshown ? `${place?.section} ${place?.layer}` : problem, () => []).push(problem)
  }
  return [...groups.values()] as ProblemGroup[]
}
