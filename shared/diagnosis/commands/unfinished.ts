import type { Command } from '../../commands/command'
import { SPACE } from '../../display/geometry'
import { hexByte, spacedHex } from '../../support/hex'
import { msg } from '../../support/messages/message'
import type { Cause } from '../explain'
import { asLatin1, scriptOf, type Script, type Step } from '../script'

const LF = 0x0a

/** The byte that every use of the command ends with, if there is one. */
function closingByte({ parts }: Command): number | undefined {
  const last = parts.at(-1)
  return last?.kind === 'literal' ? last.byte : last?.kind === 'text' ? last.terminator : undefined
}

/** A command that is not closed runs on into the next ones, and may end with an LF in place of its CR. */
function brokenRuns(steps: readonly Step[]): Step[][] {
  const runs: Step[][] = []
  let run: Step[] | undefined
  for (const step of steps) {
    const isBroken = step.fault !== undefined && step.fault !== 'unknown' && step.fault !== 'out-of-range'
    if (isBroken && !run) runs.push((run = []))
    if (isBroken || step.bytes?.[0] === LF) run?.push(step)
    if (!isBroken) run = undefined
  }
  return runs
}

interface Frame {
  readonly command: Command
  readonly bytes: number[]
}

function framesIn(bytes: readonly number[], commands: readonly Command[]): Frame[] {
  const text = asLatin1(bytes)
  const frames: Frame[] = []
  for (const [at, byte] of bytes.entries()) {
    const command = commands.find(({ prefix }) => prefix[0] === byte && text.startsWith(asLatin1(prefix), at))
    if (command) frames.push({ command, bytes: [] })
    frames.at(-1)?.bytes.push(byte)
  }
  return frames
}

function closed({ command, bytes }: Frame): number[] {
  const last = bytes.at(-1) ?? SPACE
  const closing = closingByte(command) ?? last
  return last === closing ? bytes : [...(last === LF ? bytes.slice(0, -1) : bytes), closing]
}

/** The steps that other bytes would have made in the place of `step`. */
function reread(script: Script, step: Step, bytes: readonly number[]): Step[] {
  const chunks = script.chunks.slice(0, 1).map((chunk) => ({ ...chunk, bytes: Uint8Array.from(bytes) }))
  const { end, repertoire } = step
  return scriptOf({ ...script, chunks }).steps.map((each) => ({ ...each, end, repertoire }))
}

export const unfinishedCommands: Cause = (script) => {
  const { dialect, steps } = script
  const commands = dialect.commands
    .filter((command) => closingByte(command) !== undefined)
    .sort((a, b) => b.prefix.length - a.prefix.length)
  const finished = new Set(steps.filter(({ fault }) => !fault).map(({ command }) => command))
  const replacements = new Map<Step, Step[]>()
  let first: Command | undefined
  for (const run of brokenRuns(steps)) {
    const frames = framesIn(
      run.flatMap(({ bytes = [] }) => [...bytes]),
      commands,
    )
    const open = frames.find((frame) => closed(frame) !== frame.bytes)
    const last = run.at(-1)
    // If the program has closed this command before, it is the capture that ends too soon.
    const isCutOff = frames.length === 1 && last?.fault === 'incomplete' && finished.has(open?.command)
    if (!open || !last || isCutOff) continue
    first ??= open.command
    for (const step of run) replacements.set(step, [])
    replacements.set(last, reread(script, last, frames.flatMap(closed)))
  }
  if (!first) return undefined
  const about = { hex: spacedHex(first.prefix), closing: hexByte(closingByte(first) ?? 0) }
  return {
    hints: [{ id: 'unfinished-command', message: msg('hint.unfinished', about) }],
    corrected: { ...script, steps: steps.flatMap((step) => replacements.get(step) ?? step) },
  }
}
