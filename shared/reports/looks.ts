import type { Model } from '../models/model'

export type Colour = readonly [red: number, green: number, blue: number]

export interface Look {
  readonly background: Colour
  readonly unlit: Colour
  readonly lit: Colour
  /** The frame round a cell that the real display may show otherwise. */
  readonly doubt: Colour
  readonly glows: boolean
}

/** The colours of each kind of display, for the window, pictures and reports alike. */
export const LOOKS: Readonly<Record<Model['look'], Look>> = {
  vfd: {
    background: [6, 13, 13],
    unlit: [19, 34, 33],
    lit: [116, 255, 214],
    doubt: [255, 184, 64],
    glows: true,
  },
  lcd: {
    background: [166, 196, 70],
    unlit: [153, 184, 62],
    lit: [24, 38, 14],
    doubt: [150, 40, 0],
    glows: false,
  },
}

export function cssColour([red, green, blue]: Colour, alpha = 1): string {
  return `rgb(${red} ${green} ${blue} / ${alpha})`
}
