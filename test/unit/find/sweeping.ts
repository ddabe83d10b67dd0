import { PARITIES, distinctLines } from '../../../shared/display/line-settings'
import { overWire } from '../../../shared/display/uart'
import { Emulator } from '../../../shared/emulator/emulator'
import { factoryEeprom } from '../../../shared/emulator/state'
import { candidatesFor } from '../../../shared/find/candidates'
import { Codes } from '../../../shared/find/codes'
import { linesToTry } from '../../../shared/find/schedule'
import { tryAt } from '../../../shared/find/tries'
import { cached, unique } from '../../../shared/support/collections'

export const EVERY_DIALECT = candidatesFor()

export const nameOf = ({ model, set }) => `${model.id}/${set.id}`

export const EVERY_LINE = distinctLines(linesToTry(EVERY_DIALECT, PARITIES))

const rounds = new Map()

/** The tries of one round, as the first port of a search has them. */
export function roundOf(model = undefined) {
  const candidates = candidatesFor(model)
  const codes = new Codes()
  return cached(rounds, model, () =>
    distinctLines(linesToTry(candidates, PARITIES)).map((line) => tryAt(line, candidates, codes)),
  )
}

/** What firmware does with a byte whose parity or stop bit was wrong. */
export const ON_FAULT = {
  keep: (received) => received.map(({ byte }) => byte),
  drop: (received) => received.filter(({ faulty }) => !faulty).map(({ byte }) => byte),
  mark: (received) => received.map(({ byte, faulty }) => (faulty ? 0x3f : byte)),
}

export function displayAt(dialect, line, onFault = 'mark') {
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, undefined, line))
  return {
    emulator,
    hear: (bytes, sentAt) =>
      emulator.write(Uint8Array.from(ON_FAULT[onFault](overWire(bytes, sentAt, { line })))),
    /** The codes that stand whole on the screen. */
    codes: () =>
      unique(
        Array.from(
          emulator
            .frame()
            .lines.join('|')
            .matchAll(/CODE (\d{3,4})[ .*-]/g),
          ([, code]) => code,
        ),
      ),
  }
}
