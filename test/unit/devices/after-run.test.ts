import { describe, expect, test } from 'vitest'
import { factsAfter } from '../../../shared/devices/after-run'
import { linesOf, withLines } from '../../../shared/devices/facts'
import { knownFrom } from '../../../shared/devices/known'
import { planJob } from '../../../shared/planner/plan-job'
import { FIRICH, POSUA, profile } from '../../support/profiles'

const line = (baud) => ({ baud, parity: 'none' })
const recorded = (bauds, rest = {}) => withLines({ model: POSUA, ...rest }, bauds.map(line))

/** A write that starts at 9600 and leaves the display at one of `ends`. */
function after(before, settings, ends, { isComplete = true, kind = 'store', ...attempt } = {}) {
  const job = { kind, profile: profile(POSUA, { screen: ['Hi'], settings }) }
  const connection = { port: 'COM3', line: line(9600) }
  const plan = planJob(job, knownFrom(before, POSUA, connection))
  return factsAfter(
    before,
    { connection, job, plan, ...attempt },
    { stepsSent: plan.steps.length, possibleLines: ends.map(line), isComplete },
  )
}

test.each([
  ['a first write', [], undefined, [9600], {}, [9600]],
  ['a first text that is only shown', [], undefined, [9600], { kind: 'show', lineSource: 'declared' }, []],
  ['a line change', [9600], 19200, [19200], {}, [19200]],
  ['a line change cut short', [9600], 19200, [9600, 19200], { isComplete: false }, [9600, 19200]],
  ['a write at the default that missed the display', [19200], undefined, [9600], {}, [19200]],
  ['a write at declared settings', [19200], undefined, [9600], { lineSource: 'declared' }, [9600]],
  ['the next new display on the cable', [38400], 19200, [19200], {}, [19200]],
  ['a write during doubt', [9600, 19200], undefined, [9600], {}, [9600, 19200]],
  ['a declared write during doubt', [9600, 19200], undefined, [9600], { lineSource: 'declared' }, [9600]],
  ['the same change again, which leaves one possibility', [9600, 19200], 19200, [19200], {}, [19200]],
  ['another change during doubt', [9600, 19200], 38400, [38400], {}, [38400, 19200]],
  [
    'text shown as a trial',
    [9600, 19200],
    undefined,
    [9600],
    { kind: 'show', lineSource: 'declared' },
    [9600, 19200],
  ],
  ['one of many displays on one cable', [9600], 19200, [19200], { isOneCable: true }, [9600]],
  [
    'one of those, left halfway',
    [9600],
    19200,
    [19200],
    { isOneCable: true, isComplete: false },
    [9600, 19200],
  ],
])('the line after %s', (_, bauds, baud, ends, options, expected) => {
  expect(linesOf(after(recorded(bauds), { baud }, ends, options))).toEqual(expected.map(line))
})

describe('a finished write', () => {
  function written(model, rest) {
    const job = { kind: 'store', profile: profile(model, rest) }
    const plan = planJob(job)
    const reach = { stepsSent: plan.steps.length, possibleLines: [line(9600)], isComplete: true }
    return factsAfter({}, { connection: { port: 'COM3', line: line(9600) }, job, plan }, reach)
  }

  test('that asks for DIP switches leaves open whether they were moved', () => {
    expect(linesOf(written('epson-dm-d110', { settings: { baud: 19200 } }))).toEqual([9600, 19200].map(line))
    expect(linesOf(written('epson-dm-d110', { settings: { baud: 9600 } }))).toEqual([line(9600)])
    const switched = { commandSet: 'epson', settings: { commandSet: 'cd5220' } }
    expect(written(FIRICH, switched).commandSet).toBeUndefined()
  })

  test('that stores a command set records it', () => {
    expect(written('partner-cd7220', { settings: { commandSet: 'epson' } }).commandSet).toBe('epson')
  })
})

describe('the stored set', () => {
  const russian = (baud) => recorded([baud], { charset: 'russia' })

  test('is the one written, or stays', () => {
    expect(after(russian(9600), { charset: 'germany' }, [9600]).charset).toBe('germany')
    expect(after(russian(9600), {}, [9600]).charset).toBe('russia')
  })

  test('is unknown where a write of another may not have arrived', () => {
    expect(
      after(russian(9600), { charset: 'germany' }, [9600], { isComplete: false }).charset,
    ).toBeUndefined()
    expect(after(russian(19200), { charset: 'germany' }, [9600]).charset).toBeUndefined()
    expect(after(russian(9600), { charset: 'russia' }, [9600], { isComplete: false }).charset).toBe('russia')
  })

  test('does not pass to another display or model', () => {
    expect(after(russian(19200), { baud: 19200 }, [19200]).charset).toBeUndefined()
    expect(after({ ...russian(9600), model: FIRICH }, {}, [9600]).charset).toBeUndefined()
  })

  test('is noted where it was declared, even for text that is only shown', () => {
    expect(after({}, {}, [9600], { kind: 'show', declared: { charset: 'sweden' } }).charset).toBe('sweden')
  })
})
