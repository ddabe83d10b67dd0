import { isDeepStrictEqual } from 'node:util'
import { describe, expect, it } from 'vitest'
import { pauseAfter } from '../../../shared/commands/command'
import { syntaxOf } from '../../../shared/commands/describe'
import { encodeCommand } from '../../../shared/commands/encoder'
import { decode } from '../../../shared/emulator/decode'
import { spacedHex } from '../../../shared/support/hex'
import { DIALECT_NAMES, bytes, dialectNamed, display, observe } from '../../support/emulator'
import type { Case } from './cases/case'

/** Whatever a file of cases exports under a name that ends in `Cases`. */
const CASES: Case[] = Object.values(import.meta.glob('./cases/*.ts', { eager: true })).flatMap((file) =>
  Object.entries(file).flatMap(([name, cases]) => (name.endsWith('Cases') ? cases : [])),
)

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
    if (one.action.op === 'undocumented' || one.neverSent) expect(dialect.can(one.action)).toBe(false)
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
