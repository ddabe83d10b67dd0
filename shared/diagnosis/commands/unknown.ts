import { SPACE } from '../../display/geometry'
import type { Dialect } from '../../models/dialect'
import { unique } from '../../support/collections'
import { hexByte, spacedHex } from '../../support/hex'
import { msg, phrase } from '../../support/messages/message'
import { withBytesChanged } from '../chunks'
import type { Cause } from '../explain'
import type { Hint } from '../hint'
import { SHORTEST_MESSAGE, scriptOf, type Step } from '../script'
import { misreadSteps } from './misread'

const ESC = 0x1b
/** More than these are a command set of their own, or noise. */
const MOST_NAMED = 4

/** `other` is a display that has these commands. */
export function unknownCommandHint(
  { model, set }: Dialect,
  commands: readonly ArrayLike<number>[],
  other?: Dialect,
): Hint {
  const all = unique(commands.map(spacedHex))
  const about = { model: model.name, set: set.name, count: all.length }
  const message = phrase([
    msg('hint.unknown', { ...about, hex: all.slice(0, MOST_NAMED).join(', ') }),
    ...(other ? [msg('hint.unknown.elsewhere', { count: all.length, otherModel: other.model.name })] : []),
    msg('hint.unknown.otherType'),
  ])
  return { id: 'unknown-command', message }
}

/** ESC, FS, GS and US only open a command. The next byte says which. */
function openingOf({ bytes = new Uint8Array() }: Step, next: Step | undefined): number[] {
  const [first = 0] = bytes
  const isOnlyOpened = bytes.length === 1 && first >= ESC && first < SPACE && first !== 0x1e
  return [...bytes, ...(isOnlyOpened ? (next?.bytes?.subarray(0, 1) ?? []) : [])]
}

/** A few commands that no table has. Control codes right after one are its arguments, and so is a short text. */
export const unknownCommands: Cause = (script) => {
  const { steps } = script
  const unknown = new Set(misreadSteps(script).filter(({ fault }) => fault === 'unknown'))
  const commands = steps.flatMap((step, index) => {
    const previous = steps[index - 1]
    const isArgument = previous !== undefined && unknown.has(previous) && step.bytes?.[0] !== ESC
    return unknown.has(step) && !isArgument ? [openingOf(step, steps[index + 1])] : []
  })
  const isShortText = ({ action }: Step, previous: Step | undefined): boolean =>
    !!previous && unknown.has(previous) && action?.op === 'text' && action.codes.length < SHORTEST_MESSAGE
  if (unique(commands.map(spacedHex)).length > MOST_NAMED) return undefined
  return {
    hints: [unknownCommandHint(script.dialect, commands)],
    corrected: {
      ...script,
      steps: steps.filter((step, index) => !unknown.has(step) && !isShortText(step, steps[index - 1])),
    },
    losesMeaning: true,
  }
}

/** ESC is 27 in decimal. A program that writes 27 as an octal or a hex number sends 17 or 27 in place of 1B. */
export function wrongNumberBase(base: 8 | 16): Cause {
  return (script) => {
    const wrong = parseInt(String(ESC), base)
    if (script.chunks.some(({ bytes }) => bytes.includes(ESC))) return undefined
    const chunks = withBytesChanged(script.chunks, (byte) => (byte === wrong ? ESC : byte))
    return {
      hints: [
        {
          id: 'unknown-command',
          message: msg('hint.unknown.numberBase', { wrong: hexByte(wrong), base: String(base) }),
        },
      ],
      corrected: scriptOf({ ...script, chunks }),
    }
  }
}
