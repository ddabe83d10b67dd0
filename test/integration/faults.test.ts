import fc from 'fast-check'
import { describe, test } from 'vitest'
import { linesOf } from '../../shared/devices/facts'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { planJob } from '../../shared/planner/plan-job'
import { now } from '../../src-main/support/time'
import { SerialLink } from '../../src-main/transports/serial/serial-link'
import { VirtualDisplay } from '../../src-main/transports/virtual/virtual-display'
import { runCli, startCli } from '../support/cli'
import { useFakeClock } from '../support/fake-clock'
import { plugIn } from '../support/plug-in'
import { FULL_PROFILE } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { at, testServices } from '../support/services'

useFakeClock()

const JOB = { kind: 'store', profile: FULL_PROFILE }
const { steps } = planJob(JOB)
const EVERY_STEP = steps.map((_, index) => index)
/** How much of the faulty step arrives: none, all, and a seeded part. */
const CUTS = fc.sample(fc.nat(), { seed: 2029, numRuns: steps.length }).flatMap((random, step) => {
  const { length } = steps[step].bytes
  return [0, 1 + (random % (length - 1)), length].map((arrived) => ({ step, arrived }))
})

const latin = (text, length) => [...Buffer.from(text.padEnd(length), 'latin1')]
const RIGHT_EEPROM = {
  line: { baud: 19200, parity: 'even' },
  repertoire: { national: 'germany', page: '858' },
  userSet: false,
  welcome: { 1: latin('Gr\x81\xe1e aus K\x94ln', 20), 2: latin('Open 8-20', 20) },
  layers: {
    2: latin(`${'Fresh bread \xa0'.padEnd(20)}every morning`, 40),
    3: latin(`${'Gift cards'.padEnd(20)}at the till`, 40),
  },
  glyphs: new Map([[0xa0, [0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04, 0x00]]]),
}

/** The strict virtual display on a cable, under the real serial link. `sabotage` may take over any write. */
function cable(whenFinished, sabotage) {
  const display = new VirtualDisplay()
  let writes = 0
  const done = async () => undefined
  async function open(_, firstLine) {
    let line = firstLine
    const deliver = (bytes) => display.receive(bytes, line, now())
    return {
      write: async (bytes) => sabotage(writes++, bytes, deliver),
      update: async ({ baudRate }) => void (line = { ...line, baud: baudRate }),
      drain: done,
      set: done,
      close: done,
    }
  }
  return {
    display,
    ...testServices(
      { openSerial: (connection) => SerialLink.open(connection, { open, stallMs: 1000 }) },
      whenFinished,
    ),
  }
}

async function expectRecovery(expect, { display, devices, records }, result, step) {
  const actualLine = display.state.line
  expect(result.done).toEqual(steps.slice(0, step).map(({ label }) => label))
  expect(result.possibleLines).toContainEqual(actualLine)
  expect((await records.historyOf('COM1'))[0]).toMatchObject({
    status: result.status,
    stepsDone: step,
    possibleLines: result.possibleLines,
  })

  expect(await devices.run(at('COM1', actualLine), JOB)).toMatchObject({ status: 'sent', skipped: 0 })
  expect(display.emulator.eeprom).toEqual(RIGHT_EEPROM)
}

describe.for([
  ['unplugged', () => Promise.reject(new Error('EIO')), /port.lost/],
  ['stalled', () => new Promise(() => undefined), /port.stalled/],
])('%s', ([, fail, reason]) => {
  test.concurrent.for(CUTS)(
    'in step $step after $arrived bytes',
    async ({ step, arrived }, { expect, onTestFinished }) => {
      const rig = cable(onTestFinished, (index, bytes, deliver) => {
        deliver(index === step ? bytes.subarray(0, arrived) : bytes)
        return index === step ? fail() : undefined
      })
      const result = await rig.devices.run(at('COM1'), JOB)
      expect(result.status).toBe('failed')
      expect(result.reasons[0].key).toMatch(reason)
      expect(result.possibleLines).toHaveLength(steps[step].newLine ? 2 : 1)

      // As the message says to: half a frame may still be waiting for its end.
      rig.display.setPower(false)
      rig.display.setPower(true)
      await expectRecovery(expect, rig, result, step)
    },
  )
})

test.concurrent.for(EVERY_STEP.slice(1))(
  'cancelled before step %i, the step under way and its pause are finished',
  async (step, { expect, onTestFinished }) => {
    const controller = new AbortController()
    const rig = cable(onTestFinished, (index, bytes, deliver) => {
      if (index === step - 1) controller.abort()
      deliver(bytes)
    })
    const result = await rig.devices.run(at('COM1'), JOB, { signal: controller.signal })
    expect(result).toMatchObject({ status: 'cancelled', possibleLines: [rig.display.state.line] })
    await expectRecovery(expect, rig, result, step)
    expect(rig.display.lostBytes).toBe(0)
  },
)

describe.runIf(hasPseudoTerminals)('the process is killed', { concurrent: true }, () => {
  test.for(EVERY_STEP)('as step %i arrives', async (step, { expect, onTestFinished }) => {
    const { folder, records } = testServices({}, onTestFinished)
    const display = plugIn({}, onTestFinished)
    const apply = ['apply', folder.write('full.json', FULL_PROFILE), '--port', display.path, '--json']
    const bytesBefore = steps.slice(0, step).reduce((total, { bytes }) => total + bytes.length, 0)

    const victim = startCli(folder.path, apply)
    display.onData(() => display.hex().length / 2 > bytesBefore && victim.child.kill('SIGKILL'))
    await victim.finished

    const { line } = display.eeprom()
    const [entry] = await records.historyOf(display.path)
    expect(entry).toMatchObject({ line: DEFAULT_LINE, profile: FULL_PROFILE })
    expect(entry.possibleLines).toContainEqual(line)
    const recordedBytes = steps
      .slice(0, entry.stepsDone)
      .reduce((total, { bytes }) => total + bytes.length, 0)
    expect(recordedBytes).toBeLessThanOrEqual(display.hex().length / 2)
    expect(entry.done).toHaveLength(entry.stepsDone)

    const recorded = linesOf(await records.at(display.path))
    expect(recorded.length > 0 ? recorded : [DEFAULT_LINE]).toContainEqual(line)

    const again = await runCli(folder.path, [...apply, '--baud', String(line.baud), '--parity', line.parity])
    expect(again.json.status).toBe('sent')
    expect(/it uses one of these/.test(again.stderr)).toBe(recorded.length > 1)
    expect(display.eeprom()).toEqual(RIGHT_EEPROM)
  })
})
