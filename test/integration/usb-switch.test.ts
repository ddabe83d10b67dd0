import { describe, expect, test } from 'vitest'
import { parseRecipe } from '../../shared/devices/recipe'
import { applyProfile } from '../../src-main/devices/apply-profile'
import { useFakeClock } from '../support/fake-clock'
import { HEART, POSUA, padLines, profile } from '../support/profiles'
import { at, testServices } from '../support/services'
import { MADE_UP_RECIPE } from '../support/usb-bus'

useFakeClock()

const DIRECTIONS = [
  { from: 'cdc', to: 'hid', port: 'virtual', back: 'hid:virtual', status: 'verified' },
  { from: 'hid', to: 'cdc', port: 'hid:virtual', back: 'virtual', status: 'returned' },
]

function virtualIn(usbMode) {
  const services = testServices()
  services.virtual.setUp({ usbMode }, 0)
  return services
}

describe.each(DIRECTIONS)('the virtual display, from $from to $to', ({ from, to, port, back, status }) => {
  const request = { connection: at(port), model: POSUA, to }

  test('by its recipe', async () => {
    const phases = []
    const result = await virtualIn(from).usb.switchMode({
      ...request,
      onPhase: ({ phase }) => phases.push(phase),
    })
    expect(result).toEqual({ status, port: back, mode: to })
    expect(phases).toEqual(['sending', 'leaving', 'returning', 'confirming'])
  })

  test('by the guided steps, sending nothing', async () => {
    const { usb, virtual, devices } = virtualIn(from)
    const sent = []
    devices.traffic.subscribe(({ direction, bytes }) => direction === 'sent' && sent.push(bytes))
    const onPhase = ({ phase }) => phase === 'guiding' && virtual.setUp({ usbMode: to })
    expect(await usb.switchMode({ ...request, guided: true, onPhase })).toEqual({
      status,
      port: back,
      mode: to,
    })
    expect(sent).toEqual([])
  })

  test('times out with what to try, and can be cancelled', async () => {
    const { usb } = virtualIn(from)
    await expect(usb.switchMode({ ...request, guided: true, timeoutMs: 150 })).rejects.toThrow(
      /did not restart.*Check that MPOS-Master/,
    )
    expect(await usb.switchMode({ ...request, guided: true, signal: AbortSignal.timeout(50) })).toEqual({
      status: 'cancelled',
      port,
      mode: from,
    })
  })
})

describe('a profile’s usbMode', () => {
  test('to CDC comes first, so that the welcome message can be written', async () => {
    const services = virtualIn('hid')
    const job = { kind: 'store', profile: profile(POSUA, { welcome: ['Hi'], settings: { usbMode: 'cdc' } }) }
    expect(await applyProfile(services, at('hid:virtual'), job)).toMatchObject({
      status: 'sent',
      port: 'virtual',
    })
    expect(services.virtual.state.frame.lines).toEqual(padLines('Hi'))
  })

  test('to HID comes last', async () => {
    const services = virtualIn('cdc')
    const job = {
      kind: 'store',
      profile: profile(POSUA, { welcome: ['Hi'], settings: { usbMode: 'hid', baud: 19200 } }),
    }
    expect(await applyProfile(services, at('virtual'), job)).toMatchObject({
      status: 'sent',
      port: 'hid:virtual',
    })
    expect(services.virtual.state).toMatchObject({ usbMode: 'hid', frame: { lines: padLines('Hi') } })
  })

  test('asks for nothing by hand where the display is seen to be in that mode', async () => {
    const job = { kind: 'store', profile: profile(POSUA, { welcome: ['Hi'], settings: { usbMode: 'cdc' } }) }
    expect(await applyProfile(virtualIn('cdc'), at('virtual'), job)).toMatchObject({
      status: 'sent',
      plan: { manual: [] },
    })
  })

  test('is not acted on when the rest of the profile is refused', async () => {
    const services = virtualIn('hid')
    const job = {
      kind: 'store',
      profile: profile(POSUA, { glyphs: [{ code: 1, rows: HEART }], settings: { usbMode: 'cdc' } }),
    }
    await expect(applyProfile(services, at('hid:virtual'), job)).rejects.toThrow(/out of range/)
    expect(services.virtual.state.usbMode).toBe('hid')
  })
})

describe('a recipe', () => {
  const recipe = MADE_UP_RECIPE

  test.each([
    [{ toCdc: undefined, toHid: undefined }, /has no steps/],
    [{ toCdc: { steps: [{ report: '7G' }] } }, /not hexadecimal/],
    [{ toCdc: { steps: [{ report: '   ' }] } }, /toCdc.steps\[0\].report/],
    [{ toCdc: { steps: [{ serial: '00' }] } }, /toCdc.steps\[0\]/],
    [{ model: 'firich-fv2029' }, /no USB modes/],
  ])('a recipe with %j is refused', (change, message) =>
    expect(() => parseRecipe(JSON.stringify({ ...recipe, ...change }))).toThrow(message),
  )
})
