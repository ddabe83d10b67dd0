import { PARITIES, distinctLines } from '../../../shared/display/line-settings'
import { overWire } from '../../../shared/display/uart'
import { Emulator } from '../../../shared/emulator/emulator'
import { factoryEeprom } from '../../../shared/emulator/state'
import { candidatesFor } from '../../../shared/find/candidates'
import { Codes } from '../../../shared/find/codes'
import { commandSetPicture } from '../../../shared/find/command-set-picture'
import { linesToTry } from '../../../shared/find/schedule'
import { tryAt } from '../../../shared/find/tries'
import { listensAt } from '../../../shared/models/present-line'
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

const pictures = new Map()

/** The picture of the command sets, once a code has been read at these settings. */
export function pictureAt(line, model = undefined) {
  const listening = candidatesFor(model).filter((each) => listensAt(each.model, line))
  return cached(pictures, listening.map(nameOf).join(), () => commandSetPicture(listening))
}

/** What firmware does with a byte whose parity or stop bit was wrong. */
export const ON_FAULT = {
  keep: (received) => received.map(({ byte }) => byte),
  drop: (received) => received.filter(({ faulty }) => !faulty).map(({ byte }) => byte),
  mark: (received) => received.map(({ byte, faulty }) => (faulty ? 0x3f : byte)),
}

const heard = new Map()

/** Every dialect hears the same tries, so each goes over each wire once. */
function received(bytes, sentAt, line, onFault) {
  const wires = cached(heard, bytes, () => new Map())
  return cached(wires, `${sentAt.baud} ${sentAt.parity} ${line.baud} ${line.parity} ${onFault}`, () =>
    Uint8Array.from(ON_FAULT[onFault](overWire(bytes, sentAt, { line }))),
  )
}

export function displayAt(dialect, line, onFault = 'mark') {
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, undefined, line))
  return {
    emulator,
    hear: (bytes, sentAt) => emulator.write(received(bytes, sentAt, line, onFault)),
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
