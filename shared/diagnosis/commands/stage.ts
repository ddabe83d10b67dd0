import type { Stage } from '../explain'
import type { Fit } from '../fits'
import type { Script } from '../script'
import { misreadSteps } from './misread'
import { otherDisplay } from './other-display'
import { receipt } from './printer'
import { unfinishedCommands } from './unfinished'
import { unknownCommands, wrongNumberBase } from './unknown'
import { utf16 } from './utf-16'

/** Commands that the display cannot read. `fits` are those of the traffic as it arrived. */
export function commandStage(fits: readonly Fit[]): Stage {
  return {
    damageIn: (script: Script) => misreadSteps(script).length,
    causes: [utf16, unfinishedCommands, otherDisplay(fits), wrongNumberBase(8), wrongNumberBase(16), receipt],
    lastResort: unknownCommands,
  }
}
