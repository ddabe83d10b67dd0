import type { Progress, RunResult } from '../../shared/devices/run'
import { distinctLines, type LineSettings } from '../../shared/display/line-settings'
import { msg, type Message } from '../../shared/support/messages/message'
import type { ReadBack } from '../../shared/commands/hid/protocol'
import type { Plan, Step } from '../../shared/planner/plan'
import { estimateMs, lineAfter } from '../../shared/planner/timing'
import { DeviceFault, reasonsOf } from '../../shared/support/errors'
import { spacedHex } from '../../shared/support/hex'
import { now, pollFor, sleepUntil } from '../support/time'
import type { Link } from '../transports/link'

export type RunState = Pick<RunResult, 'done' | 'possibleLines'>

export interface RunOptions {
  /** Cancels while the port opens and between steps, never inside one or its pause. */
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: Progress) => void
  /** Told what may be so once the next step is sent. That step waits for it, but the pause before it does not. */
  readonly record?: (state: RunState) => Promise<void>
}

/** A longer wait comes from a replayed capture, and cancelling need not sit it out. */
const LONGEST_DEVICE_PAUSE_MS = 1000
const ASK_AGAIN_MS = 20
const LONGEST_BUSY_MS = 3000

type Runnable = Pick<Plan, 'steps' | 'channel'>

export async function pauseFor(waitMs: number, signal?: AbortSignal): Promise<void> {
  await sleepUntil(now() + Math.min(waitMs, LONGEST_DEVICE_PAUSE_MS))
  await sleepUntil(now() + waitMs - LONGEST_DEVICE_PAUSE_MS, signal)
}

export async function checkReadBack(
  link: Link,
  label: Message,
  { reportId, expected }: ReadBack,
): Promise<void> {
  async function answerOnceReady(): Promise<number[] | undefined> {
    const payload = (await link.features?.read(reportId))?.subarray(1) ?? new Uint8Array()
    const values = expected.map(({ offset, mask }) => (payload[offset] ?? 0) & mask)
    const isBusy = expected.some(({ comesLater, value }, index) => comesLater && value !== values[index])
    return isBusy ? undefined : values
  }
  const actual = await pollFor(answerOnceReady, ASK_AGAIN_MS, now() + LONGEST_BUSY_MS)
  if (!actual) throw new DeviceFault(msg('hid.notReady', { step: label }))
  const wanted = expected.map(({ value }) => value)
  if (wanted.every((value, index) => value === actual[index])) return
  throw new DeviceFault(
    msg('hid.mismatch', {
      step: label,
      id: reportId,
      expected: spacedHex(wanted),
      actual: spacedHex(actual),
    }),
  )
}

function isVerifiable(steps: readonly Step[]): boolean {
  const unread = steps.filter((step) => !step.readBack)
  // Switching user characters on or off changes nothing that could be read.
  return unread.length < steps.length && unread.every(({ kind }) => kind === 'font' || kind === 'restore')
}

/** Where a display that was at one of `lines` may be while the step is under way. */
function linesDuring(step: Step | undefined, lines: readonly LineSettings[]): LineSettings[] {
  return distinctLines([
    ...lines,
    ...lines.map((line) => ({ ...line, ...step?.newLine, ...step?.possibleLine })),
  ])
}

function linesAfter(step: Step, lines: readonly LineSettings[]): LineSettings[] {
  return step.possibleLine ? linesDuring(step, lines) : lines.map((line) => lineAfter(step, line))
}

/** Gives nothing once the user has stopped, even if that made the work fail. */
export async function unlessStopped<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T | undefined> {
  try {
    return signal?.aborted ? undefined : await work()
  } catch (error) {
    if (signal?.aborted) return undefined
    throw error
  }
}

/** Sends a plan's steps with their pauses. It never throws: the result says how far it got, and where the display may be. */
export async function runPlan(
  plan: Runnable,
  connect: () => Promise<Link>,
  startLine: LineSettings,
  options: RunOptions = {},
): Promise<RunResult> {
  const { steps, channel } = plan
  const { signal, onProgress, record } = options
  const totalMs = estimateMs(plan, startLine)
  const done: Message[] = []
  let line = startLine
  let possibleLines = [line]
  let spentMs = 0
  let recording: Promise<void> | undefined

  const result = (status: RunResult['status'], reasons: readonly Message[] = []): RunResult => ({
    status,
    stepsDone: done.length,
    steps: steps.length,
    done,
    skipped: 0,
    line,
    possibleLines,
    reasons,
    hasReadBack: steps.slice(0, done.length).some((step) => step.readBack),
  })

  try {
    for (const [index, step] of steps.entries()) {
      const link = await unlessStopped(connect, signal)
      if (!link) return result('cancelled')
      onProgress?.({
        stepsDone: done.length,
        steps: steps.length,
        label: step.label,
        fraction: Math.min(spentMs / totalMs, 1) || 0,
      })
      spentMs += estimateMs({ steps: [step], channel }, line)

      const nextLines = linesAfter(step, possibleLines)
      possibleLines = linesDuring(step, possibleLines)
      await (recording ?? record?.({ done, possibleLines }))
      await link.write(step.bytes)
      const pause = pauseFor(step.waitMs, signal)
      recording = record?.({
        done: [...done, step.label],
        possibleLines: linesDuring(steps[index + 1], nextLines),
      })
      await pause
      if (step.readBack) await checkReadBack(link, step.label, step.readBack)

      done.push(step.label)
      line = lineAfter(step, line)
      possibleLines = nextLines
      if (step.newLine) await link.setLine(line)
    }
    return result(isVerifiable(steps) ? 'verified' : 'sent')
  } catch (error) {
    return result('failed', reasonsOf(error))
  } finally {
    await recording
  }
}
