import type { Capabilities } from '../../models/capabilities'
import type { Model } from '../../models/model'
import { keysOf, unique } from '../../support/collections'
import type { Charset, Repertoire } from '../../display/text/charsets'
import type { CodePage } from '../../display/text/code-pages'
import type { NationalSet } from '../../display/text/national-sets'

/** Built-in characters that a text could be encoded for. */
export interface Font {
  readonly national: NationalSet
  /** Absent where nothing is known of the page, so that only codes below 80 are safe. */
  readonly page?: CodePage
  /** The stored character set that gives this font, when it is chosen by storing one. */
  readonly charset?: Charset
}

export interface Selectable extends Pick<Capabilities, 'nationals' | 'pages'> {
  /** Nothing returns to the stored set once another was selected, so it is of use only if it can be selected too. */
  readonly cannotInitialise?: boolean
}

/** Sets that change the least of ASCII come first, since the till's own text is shown in the stored set too. */
const LEAST_DISTURBING: readonly Charset[] = ['usa', 'slavonic', 'russia', 'uk', 'japan']

export function storedFont(model: Model, charset: Charset): Font {
  return { ...(model.charsets[charset] ?? model.factoryRepertoire), charset }
}

/** The stored sets to try, best first. `user` is offered last: it is chosen only when glyphs need it. */
export function storedFonts(model: Model, inForce?: Charset): Font[] {
  const order = unique([...(inForce ? [inForce] : []), ...LEAST_DISTURBING, ...keysOf(model.charsets)])
  return order.filter((charset) => model.charsets[charset]).map((charset) => storedFont(model, charset))
}

/** What the display shows after power-on, if that is known. A fixed ROM always is. */
export function knownRepertoire(model: Model, inForce?: Charset): Repertoire | undefined {
  if (keysOf(model.charsets).length === 0) return model.factoryRepertoire
  return inForce && model.charsets[inForce]
}

/** The fonts to try for text that lasts until power-off: the one in force first, and guesses last. */
export function temporaryFonts(
  model: Model,
  { nationals, pages, cannotInitialise }: Selectable,
  inForce?: Charset,
): Font[] {
  const known = knownRepertoire(model, inForce)
  const canReturn = known && !cannotInitialise
  const resting = known ?? model.factoryRepertoire
  const restingFirst = <T>(selectable: readonly T[], value: T): T[] =>
    unique([
      ...(canReturn || selectable.length === 0 || selectable.includes(value) ? [value] : []),
      ...selectable,
    ])

  const nationalChoices = restingFirst(nationals, resting.national)
  const fonts = nationalChoices.flatMap((national) =>
    restingFirst(pages, resting.page).map((page) => ({ national, page })),
  )
  const pageIsGuess = !known && pages.length === 0
  return pageIsGuess ? [...nationalChoices.map((national) => ({ national })), ...fonts] : fonts
}
