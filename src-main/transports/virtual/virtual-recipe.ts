import { RECIPE_FORMAT, type Recipe } from '../../../shared/devices/recipe'
import { DEFAULT_MODEL_ID } from '../../../shared/models/registry'

/** FF, then "VIRTUAL" in ASCII. These are no real display's bytes, and `virtualOnly` keeps them from ever reaching one. */
export const VIRTUAL_SWITCH_HEX = 'ff5649525455414c'

export const VIRTUAL_RECIPE: Recipe = {
  format: RECIPE_FORMAT,
  version: 1,
  name: 'Virtual display',
  model: DEFAULT_MODEL_ID,
  virtualOnly: true,
  toCdc: { steps: [{ report: VIRTUAL_SWITCH_HEX }] },
  toHid: { steps: [{ serial: VIRTUAL_SWITCH_HEX }] },
}
