import type { Action } from '../commands/actions'
import { msg, type Message } from '../support/messages/message'
import { capabilitiesOf, type Capabilities } from '../models/capabilities'
import type { Dialect } from '../models/dialect'
import type { DipValues } from '../models/dip-switches'
import { whyLacking, type Feature } from '../models/features'
import type {
  ManualStep,
  Plan,
  PlanContext,
  Problem,
  ProblemKind,
  Step,
  StepKind,
  Warning,
  WarningTopic,
} from './plan'

/** Collects a plan. It goes on after a problem, so that all problems are named and a preview can still be drawn. */
export class PlanBuilder {
  readonly can: Capabilities
  private readonly steps: Step[] = []
  private readonly manual: ManualStep[] = []
  private readonly warnings: Warning[] = []
  private readonly problems: Problem[] = []

  constructor(
    readonly dialect: Dialect,
    readonly context: PlanContext,
  ) {
    this.can = capabilitiesOf(dialect)
  }

  /** Names the display in a message. */
  get target(): { model: string; set: string } {
    return { model: this.dialect.model.name, set: this.dialect.set.name }
  }

  /** Adds the actions as one step, or as several where a command needs silence after it. */
  send(
    kind: StepKind,
    label: Message,
    actions: readonly Action[],
    extras: Pick<Step, 'newLine' | 'possibleLine'> = {},
  ): void {
    let bytes: number[] = []
    actions.forEach((action, index) => {
      const { pauseMs, stored, bytes: encoded } = this.dialect.encode(action)
      bytes.push(...encoded)
      if (pauseMs === 0 && index < actions.length - 1) return
      this.add({ kind, label, bytes: Uint8Array.from(bytes), waitMs: pauseMs, stored, ...extras })
      bytes = []
    })
  }

  add(step: Step): void {
    this.steps.push(step)
  }

  get stepCount(): number {
    return this.steps.length
  }

  dropSteps(): void {
    this.steps.length = 0
  }

  /** Those of the actions that this dialect has a command for. */
  supported(actions: readonly Action[]): Action[] {
    return actions.filter((action) => this.dialect.can(action))
  }

  ask(message: Message, switches?: DipValues): void {
    this.manual.push({ message, switches })
  }

  warn(topic: WarningTopic, message: Message): void {
    this.warnings.push({ ...message, topic })
  }

  refuse(kind: ProblemKind, message: Message, details: Omit<Problem, 'kind' | 'message'> = {}): void {
    this.problems.push({ kind, message, ...details })
  }

  /** Refuses what this dialect lacks, naming the model's other sets that have it. */
  lacks(feature: Feature): void {
    const summary = whyLacking(this.dialect, feature)
    this.refuse('lacking', msg('lacks.refusal', { reason: summary, feature }), { summary, feature })
  }

  finish(outcome: Partial<Pick<Plan, 'charset' | 'glyphs' | 'screen' | 'needed' | 'till'>> = {}): Plan {
    const { steps, manual, warnings, problems } = this
    return {
      channel: this.context.channel ?? 'serial',
      steps,
      manual,
      warnings,
      problems,
      glyphs: [],
      ...outcome,
    }
  }
}
