import { describe, expect, it } from 'vitest'
import { decode } from '../../../shared/emulator/decode'
import { Emulator } from '../../../shared/emulator/emulator'
import { dialectOf } from '../../../shared/models/dialect'
import { sum } from '../../../shared/support/collections'
import { parseHex } from '../../../shared/support/hex'
import captures from '../../fixtures/clients.json'
import programs from '../../fixtures/programs.json'

describe.each(captures)('$name', ({ model, commandSet, hex, lines, updates = [], bytesPerUpdate = [] }) => {
  const dialect = dialectOf({ model, commandSet })
  const stream = Buffer.from(hex, 'hex')

  function linesAfter(length) {
    const emulator = new Emulator(dialect)
    emulator.write(stream.subarray(0, length))
    return emulator.frame().lines
  }

  it('gives its screen', () => {
    expect(linesAfter(stream.length)).toEqual(lines)
  })

  it('is understood in full', () => {
    expect(decode(dialect, stream).filter(({ fault, ignored }) => fault ?? ignored)).toEqual([])
  })

  for (const [index, update] of updates.entries()) {
    it(`gives update ${index + 1}`, () => {
      expect(linesAfter(stream.length - sum(bytesPerUpdate.slice(index + 1)))).toEqual(update)
    })
  }
})

describe('streams derived from other programs', () => {
  it.each(programs)('$name gives its screen', ({ model, commandSet, hex, lines }) => {
    const emulator = new Emulator(dialectOf({ model, commandSet }))
    emulator.write(parseHex(hex))
    expect(emulator.frame().lines).toEqual(lines)
  })
})
