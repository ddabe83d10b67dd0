import { describe, expect, it } from 'vitest'
import { PARITIES, lineLabel, sameLine, wireTimeMs } from '../../../shared/display/line-settings'
import { candidatesFor } from '../../../shared/find/candidates'
import { Codes, MOST_PORTS, typedCode } from '../../../shared/find/codes'
import { HOLD_MS, linesToTry } from '../../../shared/find/schedule'
import { dialectOf } from '../../../shared/models/dialect'
import { listensAt } from '../../../shared/models/present-line'
import { MODELS } from '../../../shared/models/registry'
import { span } from '../../../shared/support/collections'
import { POSUA } from '../../support/profiles'
import { EVERY_DIALECT, ON_FAULT, displayAt, nameOf, roundOf } from './sweeping'

const at = (baud, parity = 'none') => ({ baud, parity })

/** Allowed for each try beside its wire time: making it, and opening the port again. */
const OVERHEAD_MS = 100

/** When the code for a setting stands whole on the display. */
function shownAfterMs(wanted, model = undefined, suspects = []) {
  const round = roundOf(model)
  let time = 0
  for (const line of linesToTry(candidatesFor(model), PARITIES, suspects)) {
    const { bytes } = round.find((attempt) => sameLine(attempt.line, line))
    time += OVERHEAD_MS + wireTimeMs(bytes.length, line)
    if (sameLine(line, wanted)) return time
    time += HOLD_MS
  }
  return Infinity
}

describe('the schedule', () => {
  // From POSUA's manual: the eight rates and three parities that its commands set.
  const POSUA_LINES = [300, 600, 1200, 2400, 4800, 9600, 19200, 38400].flatMap((baud) =>
    ['none', 'even', 'odd'].map((parity) => at(baud, parity)),
  )

  it.each([undefined, POSUA])('reaches any setting of a POSUA within 60 s, given the model %s', (model) => {
    for (const suspects of [[], [at(300, 'odd'), at(115200)]]) {
      expect(Math.max(...POSUA_LINES.map((line) => shownAfterMs(line, model, suspects)))).toBeLessThan(60_000)
    }
  })

  it('reaches every model as it left the factory, and the usual rates, within 10 s', () => {
    const ordinary = [...MODELS.map(({ factoryLine }) => factoryLine), at(4800), at(19200), at(38400)]
    expect(Math.max(...ordinary.map((line) => shownAfterMs(line)))).toBeLessThan(10_000)
  })

  it('leaves each code for two seconds', () => expect(HOLD_MS).toBeGreaterThanOrEqual(2000))

  it('begins where the record points, tries every setting, and repeats the first before the rare ones', () => {
    const lines = linesToTry(EVERY_DIALECT, PARITIES, [at(1200, 'odd')]).map(lineLabel)
    expect(lines.slice(0, 3)).toEqual(['1200 8O1', '9600 8N1', '19200 8N1'])
    expect(new Set(lines).size).toBe(50)
    expect(lines.slice(30, 36)).toEqual([...lines.slice(0, 5), '300 8M1'])
  })

  it('tries only what the model and the port can be set to', () => {
    expect(roundOf('firich-fv2029').map(({ line }) => line)).toEqual([at(9600), at(19200)])
    expect(linesToTry(candidatesFor(POSUA), ['none', 'even', 'odd'])).toHaveLength(30)
  })
})

describe('the codes', () => {
  const source = new Codes()
  const codes = span(1, MOST_PORTS * roundOf().flatMap(({ captions }) => captions).length).map((index) =>
    source.unused(index),
  )

  it('are short, and tell every port and setting apart', () => {
    expect(codes.filter((code) => !/^\d{3,4}$/.test(code))).toEqual([])
    expect(new Set(codes).size).toBe(codes.length)
  })

  it('do not become another code when one digit is misread', () => {
    const known = new Set(codes)
    const misread = codes.flatMap((code) =>
      [...code].flatMap((digit, place) =>
        span(0, 9)
          .filter((other) => String(other) !== digit)
          .map((other) => `${code.slice(0, place)}${other}${code.slice(place + 1)}`),
      ),
    )
    expect(misread.filter((code) => known.has(code))).toEqual([])
  })

  it.each(['154', ' 1 5 4\r', 'CODE 154', 'code154', '154..CODE 154', '１５４'])(
    'may be typed as %j',
    (text) => {
      expect(typedCode(text)).toBe('154')
    },
  )
})

describe.each(EVERY_DIALECT.map((dialect) => [nameOf(dialect), dialect]))('%s', (_, dialect) => {
  const blind = roundOf()
  const lines = blind
    .map(({ line }) => line)
    .filter((line) => listensAt(dialect.model, line))
    // Find does not look for framed text with parity: no such try is harmless at every rate.
    .filter(({ parity }) => parity === 'none' || !dialect.set.framedTextOnly)

  /** Whether the try at the display's own settings showed the code that is meant for it, in two rounds. */
  function readings(round, line, onFault) {
    const display = displayAt(dialect, line, onFault)
    return [...round, ...round].flatMap((attempt) => {
      display.hear(attempt.bytes, attempt.line)
      if (!sameLine(attempt.line, line)) return []
      const shown = attempt.captions.filter(({ code }) => display.codes().includes(code))
      return shown.length === 1 && shown[0].fits.includes(dialect)
    })
  }

  it('shows its code at each of its settings, after all the rubbish, in both rounds', () => {
    const missed = lines.flatMap((line) =>
      Object.keys(ON_FAULT)
        .filter((onFault) => !readings(blind, line, onFault).every(Boolean))
        .map((onFault) => `${lineLabel(line)} ${onFault}`),
    )
    expect(missed).toEqual([])
  })

  it('shows it where the model is given', () => {
    expect(readings(roundOf(dialect.model.id), lines.at(-1), 'keep')).toEqual([true, true])
  })
})

it.each([
  ['in string mode', '1b5141410d'],
  ['deselected', '1b3d01'],
])('a display that a till left %s shows its code too', (_, left) => {
  const [{ bytes, line, captions }] = roundOf()
  const display = displayAt(dialectOf({ model: POSUA, commandSet: 'cd5220' }), line)
  display.emulator.write(Buffer.from(left, 'hex'))
  display.hear(bytes, line)
  expect(display.codes()).toEqual([captions.find(({ fits }) => fits.includes(display.emulator.dialect)).code])
})
