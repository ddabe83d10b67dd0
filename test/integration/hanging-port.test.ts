import { PassThrough } from 'node:stream'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { findModel } from '../../shared/models/registry'
import { english } from '../../shared/support/messages/english'
import { findDisplay } from '../../src-main/find/find-display'
import { OPEN_MS } from '../../src-main/transports/deadline'
import { SerialLink } from '../../src-main/transports/serial/serial-link'
import { POSUA, profile } from '../support/profiles'
import { at, testServices } from '../support/services'

const JOB = { kind: 'show', profile: profile(POSUA, { screen: ['Hi'] }) }
afterEach(() => vi.useRealTimers())

/** Drivers whose `open` returns only when the test says so. */
function hanging() {
  const rig = {}
  const isOpening = new Promise((resolve) => (rig.onOpen = resolve))
  const open = () => new Promise((resolve) => (rig.onOpen(), (rig.finishOpening = resolve)))
  const { vendorId, productId } = findModel(POSUA).hid
  const hid = { list: async () => [{ path: 'one', vendorId, productId }], open }
  return Object.assign(rig, { isOpening }, testServices({ openSerial: open, hid }))
}

describe.each(['COM3', 'hid:one'])('%s does not open', (port) => {
  test('the write fails at the deadline, and a port that opens after all is closed', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const rig = hanging()
    const run = rig.devices.run(at(port), JOB)
    await rig.isOpening
    vi.advanceTimersByTime(OPEN_MS)
    const { status, stepsDone, reasons } = await run
    expect([status, stepsDone, english(reasons[0])]).toEqual([
      'failed',
      0,
      expect.stringContaining(`${port} did not open`),
    ])
    await new Promise((resolve) => rig.finishOpening({ close: async () => resolve() }))
  })

  test('Stop does not wait for the deadline', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const { devices, isOpening } = hanging()
    const stop = new AbortController()
    const run = devices.run(at(port), JOB, { signal: stop.signal })
    await isOpening
    stop.abort()
    expect(await run).toMatchObject({ status: 'cancelled', stepsDone: 0, reasons: [] })
  })
})

test('Stop ends a search whose port does not open', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const services = hanging()
  const stop = new AbortController()
  const answers = new PassThrough({ objectMode: true })[Symbol.asyncIterator]()
  const request = { ports: ['COM3'], model: POSUA, signal: stop.signal, answers, onEvent: () => undefined }
  const finding = findDisplay(services, request)
  await services.isOpening
  stop.abort()
  expect(await finding).toBeUndefined()
})

test('opening again for another parity has the deadline too', async () => {
  const done = async () => undefined
  const open = vi.fn(() => new Promise(() => undefined)).mockResolvedValueOnce({ set: done, close: done })
  const link = await SerialLink.open(at('COM3'), { open })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const failure = expect(link.setLine({ baud: 9600, parity: 'even' })).rejects.toThrow(/COM3 did not open/)
  await vi.advanceTimersByTimeAsync(OPEN_MS)
  await failure
})
