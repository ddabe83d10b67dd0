import type { Hint } from './hint'
import type { Script } from './script'

// The rule of the diagnosis: a hint stands only if its remedy, applied, explains the damage.

export interface Remedy {
  readonly hints: readonly Hint[]
  /** The script as it would be once the hints are followed. */
  readonly corrected: Script
  /** The damage is accounted for, but what the POS program meant in its place is not known. */
  readonly losesMeaning?: boolean
}

/** One possible mistake. It only proposes a remedy, and `explain` judges that. */
export type Cause = (script: Script) => Remedy | undefined

/** One kind of damage, and the mistakes that can do it. */
export interface Stage {
  /** How much of it the script has, whatever the cause. */
  readonly damageIn: (script: Script) => number
  /** Of two that explain as much, the earlier is named. */
  readonly causes: readonly Cause[]
  /** Would explain almost any damage, so it is named only if no other cause does, and nothing else is unexplained. */
  readonly lastResort?: Cause
  /** Whether damage that no cause explains is worth a word. Any damage is, unless this says otherwise. */
  readonly isEvident?: (script: Script) => boolean
  /** A command that was not understood may have done anything, so this stage cannot be judged after one. */
  readonly needsWholeMeaning?: boolean
}

export interface Explanation extends Required<Remedy> {
  readonly hasUnexplainedDamage: boolean
}

export function explains(damage: number, damageLeft: number): boolean {
  return damageLeft * 3 <= damage
}

/** The remedy that removes most of the damage, and those for the rest. None, unless together they explain it. */
function remediesFor(script: Script, { damageIn, causes }: Stage, damage: number): Remedy[] {
  let best: { cause: Cause; remedy: Remedy; left: number } | undefined
  for (const cause of causes) {
    const remedy = cause(script)
    const left = remedy ? damageIn(remedy.corrected) : damage
    if (remedy && left < (best?.left ?? damage)) best = { cause, remedy, left }
    if (best?.left === 0) return [best.remedy]
  }
  if (!best) return []
  const others = causes.filter((cause) => cause !== best.cause)
  const further = remediesFor(best.remedy.corrected, { damageIn, causes: others }, best.left)
  const last = further.at(-1)
  return explains(damage, last ? damageIn(last.corrected) : best.left) ? [best.remedy, ...further] : []
}

/** Each stage goes on from the script as those before it have corrected it, so one mistake gives one hint. */
export function explain(script: Script, stages: readonly Stage[]): Explanation {
  const remedies: Remedy[] = []
  const lastResorts: Remedy[] = []
  let corrected = script
  let hasUnexplainedDamage = false
  const losesMeaning = (): boolean => hasUnexplainedDamage || remedies.some((remedy) => remedy.losesMeaning)
  for (const stage of stages) {
    if (stage.needsWholeMeaning && losesMeaning()) continue
    const damage = stage.damageIn(corrected)
    if (damage === 0) continue
    let found = remediesFor(corrected, stage, damage)
    if (found.length === 0 && stage.lastResort) {
      found = remediesFor(corrected, { ...stage, causes: [stage.lastResort] }, damage)
      lastResorts.push(...found)
    }
    if (found.length === 0) hasUnexplainedDamage ||= stage.isEvident?.(corrected) ?? true
    remedies.push(...found)
    corrected = found.at(-1)?.corrected ?? corrected
  }
  const named = remedies.filter((remedy) => !(hasUnexplainedDamage && lastResorts.includes(remedy)))
  const hints = named.flatMap((remedy) => remedy.hints)
  return { hints, corrected, hasUnexplainedDamage, losesMeaning: losesMeaning() }
}
