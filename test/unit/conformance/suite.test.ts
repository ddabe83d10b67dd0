import { describe, expect, test } from 'vitest'
import { sendableCommands } from '../../../shared/traffic/command-form'
import { TrafficLog } from '../../../shared/traffic/traffic-log'
import { syntaxOf } from '../../../shared/commands/describe'
import { faultsFor, faultyDialect } from '../../../shared/conformance/faults'
import { expectedOf, judgeDots } from '../../../shared/conformance/judge'
import { builtInCases, reasonToSkip } from '../../../shared/conformance/suite'
import { quickCases } from '../../../shared/conformance/quick-run'
import { wireTimeMs } from '../../../shared/display/line-settings'
import { decode } from '../../../shared/emulator/decode'
import { FONT_FLAG, REPORT, REPORT_TABLE } from '../../../shared/commands/hid/posua-reports'
import { cached } from '../../../shared/support/collections'
import { english } from '../../../shared/support/messages/english'
import { dialectOf } from '../../../shared/models/dialect'
import { findReportProtocol } from '../../../shared/models/hid'
import { MODELS, commandSetIds, findModel } from '../../../shared/models/registry'
import { planJob } from '../../../shared/planner/plan-job'
import { goToCell } from '../../../shared/planner/serial/drawing'
import { VirtualDisplay } from '../../../src-main/transports/virtual/virtual-display'
import { FIRICH, LCD, POSUA, padLines } from '../../support/profiles'

const subjectOf = (model, commandSet, line = findModel(model).factoryLine) => ({
  target: { model, commandSet },
  channel: commandSet === 'hid' ? 'hid' : 'serial',
  line,
})
const SUBJECTS = MODELS.flatMap((model) =>
  commandSetIds(model)
    // A HID link that only wraps the serial bytes has the serial cases.
    .filter((set) => set !== 'hid' || findReportProtocol(model))
    .map((set) => [`${model.id} ${set}`, subjectOf(model.id, set)]),
)
const SERIAL = SUBJECTS.filter(([, { channel }]) => channel === 'serial')
const nameOf = (tested) => english(tested.title)
const madeCases = new Map()
const casesOf = (subject) => cached(madeCases, subject, () => builtInCases(subject))
const casesToSend = (subject) => casesOf(subject).filter(({ obstacle }) => !obstacle)
const caseNamed = (subject, name) => casesOf(subject).find((tested) => nameOf(tested).startsWith(name))

/** Sends the cases to one virtual display as a run does, but on a clock that takes no time. */
function runOn(dialect, subject, cases) {
  const display = new VirtualDisplay(dialect)
  display.setUp({ line: subject.line })
  let { line } = subject
  let clock = 0
  const failed = cases.filter((tested) => {
    for (const step of planJob({ kind: 'raw', target: subject.target, chunks: tested.bursts }, subject)
      .steps) {
      if (subject.channel === 'hid') display.setReport(step.bytes)
      else display.receive(step.bytes, line, clock)
      clock += wireTimeMs(step.bytes.length, line) + step.waitMs
      line = { ...line, ...step.newLine }
    }
    return judgeDots(subject, tested, display.emulator).verdict === 'failed'
  })
  return { failed, display }
}

describe.each(SUBJECTS)('%s', (_, subject) => {
  const cases = casesToSend(subject)
  const dialect = dialectOf(subject.target)

  test('a true display passes every case, whichever came before it, and loses no byte', () => {
    for (const order of [cases, [...cases].reverse()]) {
      const { failed, display } = runOn(dialect, subject, order)
      expect(failed.map(nameOf)).toEqual([])
      expect(display.lostBytes).toBe(0)
      expect(display.state.line).toEqual(subject.line)
    }
  })

  test('has cases with names of their own, which leave the EEPROM alone unless they say otherwise', () => {
    expect(new Set(cases.map(nameOf)).size).toBe(cases.length)
    const harmless = cases.filter((tested) => !reasonToSkip(tested, false))
    expect(runOn(dialect, subject, harmless).display.emulator.eeprom).toEqual(
      new VirtualDisplay(dialect).emulator.eeprom,
    )
  })

  test('sends nothing unknown, broken or out of range', () => {
    const log = new TrafficLog(dialect)
    for (const { bytes } of cases.flatMap(({ bursts }) => bursts))
      log.add({ ...subject, direction: 'sent', bytes })
    // Aedex cases begin by undoing a stray attention code, which leaves a lone 0D where there was none.
    const meant = log.entries.filter(
      ({ event }) => !(dialect.set.strayAttentionCodes && event.bytes[0] === 0x0d),
    )
    const rules = meant.flatMap(({ findings }) => findings.map(({ rule }) => rule))
    expect(rules.filter((rule) => ['unknown', 'broken', 'range'].includes(rule))).toEqual([])
  })

  test.each([false, true])('a quick run (stored writes: %s) is at most ten true screens', (allowStored) => {
    const quick = quickCases(subject, allowStored)
    expect(quick.length).toBeGreaterThanOrEqual(Math.min(6, cases.length))
    expect(quick.length).toBeLessThanOrEqual(10)
    expect(quick.filter((tested) => reasonToSkip(tested, allowStored))).toEqual([])
    const { failed, display } = runOn(dialect, subject, quick)
    expect([failed.map(nameOf), display.lostBytes]).toEqual([[], 0])
    const events = decode(
      dialect,
      Buffer.concat(quick.flatMap(({ bursts }) => bursts.map(({ bytes }) => bytes))),
    )
    if (subject.channel === 'serial' && !dialect.set.strayAttentionCodes)
      expect(events.filter(({ fault }) => fault)).toEqual([])
  })

  // The Oxhoo's table has no block, and its POS7300 set has no user characters.
  const canLightAll = `${subject.target.model} ${subject.target.commandSet}` !== 'oxhoo-af240 pos7300'
  test.runIf(canLightAll)('lights every dot in one case', () => {
    const { dots } = expectedOf(subject, caseNamed(subject, 'All dots on')).frame()
    expect(new Set(dots.flatMap((rows) => rows.slice(0, 7)))).toEqual(new Set([0b11111]))
  })
})

describe.each(SERIAL)('%s', (_, subject) => {
  const dialect = dialectOf(subject.target)

  test('every sendable command is obeyed in the case that bears its name', () => {
    const cases = casesOf(subject)
    const untested = sendableCommands(dialect).filter((row) => {
      const own = cases.find((tested) => nameOf(tested) === `${row.name} · ${syntaxOf(row)}`)
      const events = decode(dialect, Buffer.concat(own.bursts.map(({ bytes }) => bytes)))
      return !events.some(({ command, ignored }) => command === row && !ignored)
    })
    expect(untested.map(syntaxOf)).toEqual([])
  })

  const FITTING = {
    'glyph-bits': { must: /^Define user character/, may: /user character/ },
    // Without a command to place the cursor, a case reaches the upper line by wrapping.
    wrap: {
      must: /^Overwrite: more text/,
      may: goToCell(dialect, 0).length > 0 ? /^Overwrite|^Set window/ : /^Overwrite| line · /,
    },
    'page-table': { must: /^Code page/, may: /code page|^All dots on/i },
  }
  test.each(faultsFor(subject))(
    'a display with the fault %s fails the cases about that, and no others',
    (fault) => {
      const names = runOn(faultyDialect(subject, fault), subject, casesToSend(subject)).failed.map(nameOf)
      expect(names).toContainEqual(expect.stringMatching(FITTING[fault].must))
      // That fault also puts the usual rule for the last cell in place of a set's own.
      expect(names.filter((name) => !FITTING[fault].may.test(name))).toEqual(
        fault === 'wrap' && dialect.set.edges === 'scrolls-at-once'
          ? [expect.stringMatching(/^Vertical scroll: text that just fills/)]
          : [],
      )
      expect(runOn(faultyDialect(subject, fault), subject, quickCases(subject, true)).failed).not.toEqual([])
    },
  )
})

test('over HID every report and every font flag is sent or read in some case', () => {
  const cases = builtInCases(subjectOf(POSUA, 'hid')).filter(({ group }) => group === 'commands')
  const sent = cases.flatMap(({ bursts }) => bursts.map(({ bytes }) => bytes))
  const read = cases.flatMap(({ readBack = [] }) => readBack.map(({ reportId }) => reportId))
  expect(new Set([...sent.map(([id]) => id), ...read])).toEqual(new Set(REPORT_TABLE.map(({ id }) => id)))
  const flags = sent.filter(([id]) => id === REPORT.font).reduce((all, report) => all | report.at(-1), 0)
  expect(Object.values(FONT_FLAG).filter((flag) => !(flags & flag))).toEqual([])
})

test.each([
  ['Overwrite: more text', '12345FGHIJKLMNOPQRST', 'abcdefghijklmnopqrst'],
  ['Vertical scroll: more text', 'abcdefghijklmnopqrst', '12345'],
  ['Move cursor to position', 'ABCDEFGHIJKLMNOP*RST', 'abcdefgh12klmnopqrst'],
  ['Code page 866: 80', 'АБВГДЕЖЗИЙКЛМНОПРСТУ', 'ФХЦЧШЩЪЫЬЭЮЯабвгдежз'],
  ['Code page 866: A8', 'ийклмнопрстуфхцчшщъы', 'ьэюя'],
])('“%s” expects what the manual says', (name, ...lines) => {
  const subject = subjectOf(FIRICH, 'cd5220')
  expect(expectedOf(subject, caseNamed(subject, name)).frame().lines).toEqual(padLines(...lines))
})

test('brightness has a case for each step, and a scrolling case moves', () => {
  const subject = subjectOf(FIRICH, 'cd5220')
  const steps = builtInCases(subject).filter(({ group }) => group === 'brightness')
  expect(steps.map((tested) => expectedOf(subject, tested).frame().brightness)).toEqual([1, 2, 3, 4])
  expect(expectedOf(subject, caseNamed(subject, 'Scroll upper')).frame(750).lines[0]).toMatch(/^olling text/)
})

test('line changes and erasing bring the display back to the settings that it had', () => {
  const subject = subjectOf(POSUA, 'cd5220', { baud: 19200, parity: 'even' })
  const { failed, display } = runOn(dialectOf(subject.target), subject, builtInCases(subject))
  expect(failed.map(nameOf)).toEqual([])
  expect(display.state.line).toEqual(subject.line)
})

test('a case is left out where no command could bring the line back', () => {
  const cases = builtInCases(subjectOf(POSUA, 'cd5220', { baud: 115200, parity: 'mark' }))
  const leftOut = cases
    .filter((tested) => reasonToSkip(tested, true))
    .map((tested) => nameOf(tested).split(' · ')[0])
  expect(leftOut).toEqual(['Store baud rate', 'Store parity', 'Erase welcome message'])
})

test('at factory settings only what a P07303 or an Oxhoo could not undo is left out, each with its reason', () => {
  const leftOut = SUBJECTS.flatMap(([name, subject]) =>
    casesOf(subject)
      .filter(({ obstacle }) => obstacle)
      .map((tested) => `${name}: ${tested.op}: ${english(reasonToSkip(tested, true))}`),
  )
  const reasons = (model) => (set) => [
    `^${model} ${set}: storeBaud: It is not known whether the new setting applies at once`,
    `^${model} ${set}: storeParity: It is not known whether the new setting applies at once`,
    ...(set === 'epson' ? [] : [`^${model} ${set}: storeCommandSet: No known command would bring`]),
  ]
  expect(leftOut).toEqual(
    ['oxhoo-af240', 'p07303']
      .flatMap((model) => ['epson', 'cd5220', 'pos7300'].flatMap(reasons(model)))
      .map((reason) => expect.stringMatching(reason)),
  )
})

test('a fault with nothing to act on is refused', () => {
  expect(() => faultyDialect(subjectOf(LCD, 'cd5220'), 'glyph-bits')).toThrow(
    /Choose one of: wrap, page-table/,
  )
  expect(() => faultyDialect(subjectOf(POSUA, 'hid'), 'wrap')).toThrow(/serial command set/)
})
