import type { CodePage } from '../../display/text/code-pages'
import { NATIONAL_CODES, nationalCharacter, type NationalSet } from '../../display/text/national-sets'
import type { Selectable, WholeFont } from '../text/fonts'

/** What is chosen until power-off. A part that is left out stays as it is. */
export interface Selection {
  readonly national?: NationalSet
  readonly page?: CodePage
  readonly glyphsOn?: boolean
}

/** Sends as much of a selection as the display has commands for, and gives the parts that it thereby set. */
export type SendSelection = (kind: 'font' | 'restore', selection: Selection) => Selection

function looksAlike(a: NationalSet, b: NationalSet): boolean {
  return NATIONAL_CODES.every((code) => nationalCharacter(a, code) === nationalCharacter(b, code))
}

/** Selects the set, page and user-character switch for a plan's text, and then puts back what the display had. */
export class Selector {
  /** What the plan has set so far. */
  selected: Selection = {}

  /** `resting` is what the display has after power-on, if that is known. */
  constructor(
    private readonly send: SendSelection,
    private readonly selectable: Selectable,
    private readonly resting: WholeFont | undefined,
  ) {}

  select(wanted: Selection): void {
    this.change('font', wanted)
  }

  /** Takes account of what another command has set as a side effect. */
  assume(changed: Selection): void {
    this.selected = { ...this.selected, ...changed }
  }

  /** Characters keep the look that they were written with, so this can follow the text. */
  putBack(keepGlyphsOn = false): void {
    const { selected, resting } = this
    const glyphsOn = keepGlyphsOn || resting?.overlay !== undefined
    this.change('restore', {
      national: this.nationalToPutBack(),
      page:
        selected.page && resting && this.selectable.pages.includes(resting.page) ? resting.page : undefined,
      glyphsOn: selected.glyphsOn === undefined && !keepGlyphsOn ? undefined : glyphsOn,
    })
  }

  /** A set that no command selects may have a twin that one does, as Russia has USA. */
  private nationalToPutBack(): NationalSet | undefined {
    const now = this.selected.national
    const had = this.resting?.national
    if (!now || !had || looksAlike(now, had)) return undefined
    const { nationals } = this.selectable
    return nationals.includes(had) ? had : nationals.find((twin) => looksAlike(twin, had))
  }

  private change(kind: 'font' | 'restore', wanted: Selection): void {
    const differing = Object.entries(wanted).filter(
      ([part, value]) => value !== undefined && value !== this.selected[part as keyof Selection],
    )
    if (differing.length > 0)
      this.selected = { ...this.selected, ...this.send(kind, Object.fromEntries(differing)) }
  }
}
