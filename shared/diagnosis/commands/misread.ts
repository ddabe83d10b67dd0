import { CR } from '../../commands/arguments'
import { SPACE } from '../../display/geometry'
import { sum } from '../../support/collections'
import { codesOf } from '../../traffic/entry'
import { isFailedSelection } from '../letters/texts'
import { asLatin1, isPlainText, type Script, type Step } from '../script'

const LF = 0x0a
/** Aedex's commands, which are made of characters, and what is left of others whose ESC went wrong. */
const COMMAND_AS_TEXT = /!#[1-9]|\[\d+;\d+H|\[2J|'Q[AB]|\\(?:x1[bBfF]|033)|<ESC>|\b1[BF](?: [\dA-F]{2}){2}/

function isMisread(script: Script, step: Step, previous: Step | undefined): boolean {
  const { action, bytes, fault, ignored, isForPrinter } = step
  if (isForPrinter || isFailedSelection(script, step)) return false
  if (ignored === 'outside-frame') return codesOf(action).some((code) => code > SPACE)
  // Too much text is as wrong in the right command set as in any other.
  if (!fault || fault === 'too-long' || fault === 'overflow')
    return COMMAND_AS_TEXT.test(asLatin1(action ? codesOf(action) : (bytes ?? [])))
  // Programs end a frame as they end a line of text, and a display that waits for frames passes over the LF.
  const endsFrame = bytes?.[0] === LF && previous?.bytes?.at(-1) === CR
  return !(endsFrame && script.dialect.set.framedTextOnly)
}

/** The commands that the display cannot read or shows as text, and the text that its command set has no use for. */
export function misreadSteps(script: Script): Step[] {
  return script.steps.filter((step, index) => isMisread(script, step, script.steps[index - 1]))
}

/** Some displays take control codes as user characters. Where none was defined, that is no sign of understanding. */
export function controlCodesAsText({ steps }: Script): number {
  if (steps.some(({ action }) => action?.op === 'defineGlyphs')) return 0
  const texts = steps.filter(isPlainText).map(({ action }) => codesOf(action))
  return sum(texts.map((codes) => codes.filter((code) => code < SPACE).length))
}
