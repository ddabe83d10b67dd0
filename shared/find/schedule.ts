import { BAUD_RATES, distinctLines, sameLine, type LineSettings, type Parity } from '../display/line-settings'
import type { Dialect } from '../models/dialect'
import { listensAt } from '../models/present-line'

/** The silence after each try. The next one is at other settings, and covers a readable code with rubbish. */
export const HOLD_MS = 2000
/** Both sides of an interrupted line change. More would hold up the ordinary settings. */
const MOST_SUSPECTS = 2

function combined(bauds: readonly number[], parities: readonly Parity[]): LineSettings[] {
  return parities.flatMap((parity) => bauds.map((baud) => ({ baud, parity })))
}

const USUAL_RATES = [9600, 19200, 38400, 4800, 2400]
const SLOW_RATES = [1200, 600, 300]
const FAST_RATES = [115200, 57600]

/** Each rate comes without parity first, since a lenient display may also read that rate with one. */
const BY_LIKELIHOOD = [
  ...combined(USUAL_RATES, ['none', 'even', 'odd']),
  ...combined(SLOW_RATES, ['none', 'even', 'odd']),
  ...combined(FAST_RATES, ['none', 'even', 'odd']),
]
/** In data sheets only: no command or switch sets them. */
const RARE = combined(BAUD_RATES, ['mark', 'space'])
/** As many as are tried within ten seconds. */
const ORDINARY_COUNT = 5

/**
 * One round on one port: every setting at which a candidate can listen, likeliest first. `parities` are those that
 * the port has, and `suspects` are where the display's record points.
 */
export function linesToTry(
  candidates: readonly Dialect[],
  parities: readonly Parity[],
  suspects: readonly LineSettings[] = [],
): LineSettings[] {
  const models = candidates.map(({ model }) => model)
  const fromFactory = BY_LIKELIHOOD.filter((line) =>
    models.some(({ factoryLine }) => sameLine(factoryLine, line)),
  )
  // Another rate comes second, so that a lenient display does not show two codes in a row.
  const ordinary = [...fromFactory.slice(0, 1), ...BY_LIKELIHOOD.slice(0, 2), ...fromFactory]
  const isPossible = (line: LineSettings): boolean =>
    parities.includes(line.parity) && models.some((model) => listensAt(model, line))
  const usual = distinctLines([...suspects.slice(0, MOST_SUSPECTS), ...ordinary, ...BY_LIKELIHOOD]).filter(
    isPossible,
  )
  const rare = RARE.filter(isPossible)
  // Someone who missed an ordinary code need not sit through the rare settings first.
  return rare.length > 0 ? [...usual, ...usual.slice(0, ORDINARY_COUNT), ...rare] : usual
}
