import { wireTimeMs, type LineSettings } from '../display/line-settings'
import type { Plan, Step } from './plan'

/** A low-speed control transfer takes a few of USB's 1 ms frames. */
const REPORT_MS = 3

export function lineAfter(step: Step, line: LineSettings): LineSettings {
  return { ...line, ...step.newLine }
}

/** Wire time plus the manual's pauses. */
export function estimateMs(
  { steps, channel }: Pick<Plan, 'steps' | 'channel'>,
  startLine: LineSettings,
): number {
  let line = startLine
  let total = 0
  for (const step of steps) {
    total +=
      step.waitMs +
      (channel === 'hid' ? REPORT_MS * (step.readBack ? 2 : 1) : wireTimeMs(step.bytes.length, line))
    line = lineAfter(step, line)
  }
  return Math.ceil(total)
}
