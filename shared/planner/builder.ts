import type { Action } from '../commands/actions'
import type { Charset } from '../display/text/charsets'
import { msg, type Message } from '../support/messages/message'
import { capabilitiesOf, type Capabilities } from '../models/capabilities'
import type { Dialect } from '../models/dialect'
import type { DipValues } from '../models/dip-switches'
import { whyLacking, type Feature } from '../models/features'
import { profileKeyOf } from '../profile/edits'
import { withWrites, type MemoryChange, type MemoryWrites } from './memory'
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
import { restingFont, type WholeFont } from './text/fonts'

/** Collects a plan. It goes on after a problem, so that all problems are named and a preview can still be drawn. */
export class PlanBuilder {
  readonly can: Capabilities
  /** The stored character set, unless it is only remembered. */
  readonly sureCharset?: Charset
  memory: MemoryChange
  private readonly steps: Step[] = []
  private readonly manual: ManualStep[] = []
  private readonly warnings: Warning[] = []
  private readonly problems: Problem[] = []

  constructor(
    readonly dialect: Dialect,
    readonly context: PlanContext,
  ) {
    const { charset, storedGlyphs = [], storedLines = [] } = context
    const before = { charset: charset?.value, glyphs: storedGlyphs, lines: storedLines }
    this.can = capabilitiesOf(dialect)
    this.sureCharset = charset?.source === 'remembered' ? undefined : charset?.value
    this.memory = { before, writes: {}, after: before }
  }

  /** Notes what the plan writes to the display's memory. */
  willStore(more: MemoryWrites): void {
    const { before } = this.memory
    const writes = { ...this.memory.writes, ...more }
    this.memory = { before, writes, after: withWrites(before, writes) }
  }

  /** What the display will show after its next power-on, if that is known. */
  get resting(): WholeFont | undefined {
    return restingFont(this.dialect.model, this.memory.after.charset, this.memory.after.glyphs)
  }

  /** Whether `resting` holds for whichever display is connected. */
  get isRestingSure(): boolean {
    const hasFixedRom = Object.keys(this.dialect.model.charsets).length === 0
    return hasFixedRom || (this.memory.writes.charset ?? this.sureCharset) !== undefined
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
    extras: Pick<Step, 'newLine' | 'possibleLine' | 'newCommandSet'> = {},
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
    const message = msg('lacks.refusal', { reason: summary, key: profileKeyOf(feature) })
    this.refuse('lacking', message, { summary, feature })
  }

  finish(outcome: Partial<Pick<Plan, 'glyphs' | 'screen' | 'needed' | 'posText'>> = {}): Plan {
    const { steps, manual, warnings, problems, memory } = this
    return {
      channel: this.context.channel ?? 'serial',
      steps,
      manual,
      warnings,
      problems,
      charset: memory.writes.charset,
      glyphs: [],
      memory,
      posText: [],
      ...outcome,
    }
  }
}
