import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { encodeCommand } from '../../../shared/commands/encoder'
import { decode } from '../../../shared/emulator/decode'
import { Emulator } from '../../../shared/emulator/emulator'
import { joinRuns, traceName } from '../../../shared/emulator/trace'
import { compactHex } from '../../../shared/support/hex'
import { distinctDialectNames, dialectNamed } from '../../support/emulator'
import { actionsOf, streamsOf } from './streams'

const SEEDED = { seed: 2029, numRuns: 60 }

function outcome(dialect, stream, chunkLengths) {
  const emulator = new Emulator(dialect)
  const events = []
  emulator.onTrace = (event) => events.push(event)
  for (let at = 0, turn = 0; at < stream.length; turn++)
    emulator.write(stream.subarray(at, (at += chunkLengths[turn % chunkLengths.length])))
  emulator.end()
  const trace = joinRuns(events, stream).map((event) => [
    event.offset,
    compactHex(event.bytes),
    traceName(event),
    event.action,
  ])
  const { eeprom } = emulator
  return JSON.stringify([trace, emulator.frame(), emulator.frame(2600), eeprom, [...eeprom.glyphs]])
}

describe.each(distinctDialectNames())('%s', (name) => {
  const dialect = dialectNamed(name)
  const streams = streamsOf(dialect)

  it('gives the same trace, frame and memory however the stream is split', () => {
    const chunkLengths = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 })
    fc.assert(
      fc.property(streams, chunkLengths, (stream, lengths) => {
        const whole = outcome(dialect, stream, [Infinity])
        expect(outcome(dialect, stream, lengths)).toBe(whole)
        expect(outcome(dialect, stream, [1])).toBe(whole)
      }),
      SEEDED,
    )
  })

  it('accounts for every byte once, and keeps a whole screen, whatever arrives', () => {
    fc.assert(
      fc.property(
        fc.oneof(streams, fc.uint8Array({ maxLength: 2000, size: 'max' })),
        fc.nat(),
        (stream, time) => {
          const trace = decode(dialect, stream)
          expect(trace.map(({ bytes }) => compactHex(bytes)).join('')).toBe(compactHex(stream))
          const ends = trace.map(({ offset, bytes }) => offset + bytes.length)
          expect([...trace.map(({ offset }) => offset), stream.length]).toEqual([0, ...ends])

          const emulator = new Emulator(dialect)
          emulator.write(stream)
          const { lines, dots } = emulator.frame(time)
          expect([lines[0].length, lines[1].length, dots.length]).toEqual([20, 20, 40])
        },
      ),
      SEEDED,
    )
  })

  it('reads back what every row encodes', () => {
    for (const row of dialect.commands) {
      fc.assert(
        fc.property(actionsOf(row), (action) => {
          const trace = decode(dialect, Uint8Array.from(encodeCommand(row, action)))
          expect(trace.map((event) => [event.action, event.fault])).toEqual([[action, undefined]])
        }),
        { ...SEEDED, numRuns: row.parts.length > 0 ? 25 : 1 },
      )
    }
  })
})
