import { wireTimeMs, type LineSettings } from '../../shared/display/line-settings'
import type { Step } from '../../shared/planner/plan'

/** A script cannot ask whether a USB adapter has sent its last byte, so it waits this much longer. */
const ADAPTER_DELAY_MS = 50

/** Bytes that a script sends in one go, from a file of their own. */
export interface Part {
  readonly name: string
  readonly bytes: Uint8Array
  /** How long to wait after handing the bytes to the port: their time on the wire, and then the plan's pause. */
  readonly waitMs: number
}

export const PART_NAME = /^part-\d+\.bin$/

/** Joins the steps that have no pause between them. */
export function partsOf(steps: readonly Step[], line: LineSettings): Part[] {
  const parts: Part[] = []
  let bytes: number[] = []
  steps.forEach((step, index) => {
    bytes.push(...step.bytes)
    if (step.waitMs === 0 && index < steps.length - 1) return
    parts.push({
      name: `part-${parts.length + 1}.bin`,
      bytes: Uint8Array.from(bytes),
      waitMs: Math.ceil(wireTimeMs(bytes.length, line)) + ADAPTER_DELAY_MS + step.waitMs,
    })
    bytes = []
  })
  return parts
}

export function wholeSeconds(ms: number): number {
  return Math.ceil(ms / 1000)
}
