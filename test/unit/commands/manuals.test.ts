import { isDeepStrictEqual } from 'node:util'
import { describe, expect, it } from 'vitest'
import { pauseAfter } from '../../../shared/commands/command'
import { syntaxOf } from '../../../shared/commands/describe'
import { encodeCommand } from '../../../shared/commands/encoder'
import { decode } from '../../../shared/emulator/decode'
import { spacedHex } from '../../../shared/support/hex'
import { DIALECT_NAMES, bytes, dialectNamed, display, observe } from '../../support/emulator'
import type { Case } from './cases/case'
import { cd5220Cases } from './cases/cd5220'
import { dsp800Cases } from './cases/dsp800'
import { epsonCases } from './cases/epson'
import { lineCommandCases } from './cases/line-commands'
import { pos90Cases } from './cases/pos90'
import { posuaSystemCases } from './cases/posua-system'

const CASES = [
  ...cd5220Cases,
  ...epsonCases,
  ...dsp800Cases,
  ...lineCommandCases,
  ...pos90Cases,
  ...posuaSystemCases,
]

function run(name: string, { before, after = '', restart, at }: Case, sent: string) {
  const emulator = display(name, before)
  emulator.write(bytes(sent))
  if (restart) emulator.powerCycle()
  emulator.write(bytes(after))
  return observe(emulator, at)
}

describe.each(DIALECT_NAMES)('%s', (name) => {
  const dialect = dialectNamed(name)
  const own = CASES.filter((one) => dialectNamed(one.dialect) === dialect)
  const live = dialect.model.allSetsLive
    ? CASES.filter((one) => dialectNamed(one.dialect).model === dialect.model)
    : own

  /** Several commands may say the same thing, but the encoder must pick one of the set's own. */
  function waysToSay(action) {
    return own.filter((one) => isDeepStrictEqual(one.action, action)).map((one) => spacedHex(bytes(one.sent)))
  }

  it.each(live.map((one) => [one.sent, one] as const))('%s', (sent, one) => {
    const trace = decode(dialect, bytes(sent))
    expect(trace.map(({ action, fault }) => ({ action, fault }))).toEqual([{ action: one.action }])

    const { command } = trace[0]
    expect(encodeCommand(command, one.action)).toEqual([...bytes(sent)])
    expect(pauseAfter(command, one.action)).toBe(one.pauseMs ?? 0)
    expect(command.stored ?? false).toBe(one.stored ?? false)
    if (one.action.op === 'undocumented') expect(dialect.can(one.action)).toBe(false)
    else if (own.includes(one))
      expect(waysToSay(one.action)).toContain(spacedHex(dialect.encode(one.action).bytes))

    expect(run(name, one, sent)).toMatchObject(one.seen)
    // Otherwise the case would pass with a command that did nothing.
    if (!one.inert) expect(run(name, one, '')).not.toMatchObject(one.seen)
  })

  it('has a case for every row', () => {
    const exercised = new Set(live.map(({ sent }) => decode(dialect, bytes(sent))[0].command))
    expect(dialect.commands.filter((row) => !exercised.has(row)).map(syntaxOf)).toEqual([])
  })
})
