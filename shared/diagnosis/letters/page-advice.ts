import type { Codes } from '../../commands/actions'
import { characterAt, codesByCharacter, type Charset, type Repertoire } from '../../display/text/charsets'
import { isStandardPage, pageName } from '../../display/text/code-pages'
import { wordToTry } from '../../find/letters/spellings'
import { capabilitiesOf } from '../../models/capabilities'
import type { Dialect } from '../../models/dialect'
import { pageCommandIn } from '../../models/page-command'
import { lowest, span, unique } from '../../support/collections'
import { msg, optionHint, type Message } from '../../support/messages/message'
import type { Hint } from '../hint'
import { hexOf } from '../script'

/** Text that came out wrong. */
export interface WrongText {
  readonly dialect: Dialect
  readonly repertoire: Repertoire
  /** The POS program itself selected the code page, so the stored one does not matter. */
  readonly isSelected: boolean
  /** The code sent for each character of `meant`, if each has one. */
  readonly codes?: Codes
  readonly meant: string
}

export interface Advice extends Pick<Hint, 'mend' | 'wordToFind'> {
  readonly sentences: Message[]
}

type Suits = (repertoire: Repertoire) => boolean

function signsChanged(repertoire: Repertoire): number {
  return span(0x20, 0x7e).filter((code) => characterAt(repertoire, code) !== String.fromCharCode(code)).length
}

/** The stored character set that suits, and changes the fewest of ASCII's signs. */
function storedSet({ dialect, isSelected }: WrongText, suits: Suits): [Charset, Repertoire] | undefined {
  const storable = (isSelected ? [] : capabilitiesOf(dialect).charset.values).flatMap(
    (charset): [Charset, Repertoire][] => {
      const repertoire = dialect.model.charsets[charset]
      return charset !== 'user' && repertoire && suits(repertoire) ? [[charset, repertoire]] : []
    },
  )
  return lowest(storable, ([, repertoire]) => signsChanged(repertoire))
}

/** How to put the display into a code page that suits. */
function onTheDisplay(wrong: WrongText, suits: Suits): { advice: Advice; result: Repertoire } | undefined {
  const { dialect, repertoire } = wrong
  const { pages, charset: storing } = capabilitiesOf(dialect)
  const [charset, stored] = storedSet(wrong, suits) ?? []
  const page = pages.find((each) => (stored ? each === stored.page : suits({ ...repertoire, page: each })))
  const hex = page && hexOf(dialect, { op: 'page', page })
  if (charset && stored) {
    const store = msg('hint.page.store', { charset: msg(`charset.${charset}`), by: storing.by })
    const sentences = hex ? [store, msg('hint.page.orSelect', { hex })] : [store]
    return { advice: { sentences, mend: { charset } }, result: stored }
  }
  if (!page || !hex) return undefined
  return { advice: { sentences: [msg('hint.page.select', { hex })] }, result: { ...repertoire, page } }
}

/** The offer of "Find my letters", where it has a command to send and a word to look for. */
function offerToFind({ dialect, meant }: WrongText): Advice | undefined {
  const word = pageCommandIn(dialect.commands) && wordToTry([meant])
  if (!word) return undefined
  const offer = msg('hint.page.find', { word, option: optionHint('poledisplay letters') })
  return { sentences: [offer], wordToFind: word }
}

/** No source rules out a code page that it does not list, least of all for a generic model. */
function notKnown(wrong: WrongText): Advice {
  const { model } = wrong.dialect
  if (!wordToTry([wrong.meant])) return { sentences: [msg('hint.page.inNoPage')] }
  const offer = offerToFind(wrong)
  const sentences = [msg('hint.page.notKnown', { model: model.name }), ...(offer?.sentences ?? [])]
  const lastResort = model.make ? [msg('hint.page.orLatin')] : []
  return { ...offer, sentences: [...sentences, msg('hint.page.ifItHas'), ...lastResort] }
}

/** The smallest change that shows the text: on the display alone, in the POS program alone, or in both. */
function knownWay(wrong: WrongText): Advice | undefined {
  const { codes, meant, repertoire } = wrong
  const chars = [...meant]
  const foreign = unique(chars).filter((char) => char > '~')
  const showsAsSent: Suits = (other) =>
    codes?.every((code, index) => code < 0x80 || characterAt(other, code) === chars[index]) ?? false
  const alone = onTheDisplay(wrong, showsAsSent)
  if (alone) return alone.advice

  const canBeChosen: Suits = ({ page }) =>
    isStandardPage(page) && foreign.every((char) => codesByCharacter('usa', page).has(char))
  const inProgram = ({ page }: Repertoire): Message => msg('hint.page.inProgram', { page: pageName(page) })
  if (canBeChosen(repertoire)) return { sentences: [inProgram(repertoire)] }
  const both = onTheDisplay(wrong, canBeChosen)
  return both && { ...both.advice, sentences: [inProgram(both.result), ...both.advice.sentences] }
}

export function adviceFor(wrong: WrongText): Advice {
  return knownWay(wrong) ?? notKnown(wrong)
}

/** The display is in a code page that is not known, so the text may be right as it is. */
export function adviceForUnknownPage(wrong: WrongText): Advice {
  const known = knownWay(wrong)
  const offer = offerToFind(wrong)
  if (!known || !offer) return known ?? offer ?? notKnown(wrong)
  return { ...known, ...offer, sentences: [...known.sentences, ...offer.sentences] }
}
