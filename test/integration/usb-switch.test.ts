import { describe, expect, test, vi } from 'vitest'
import { parseRecipe } from '../../shared/devices/recipe'
import { applyProfile } from '../../src-main/devices/apply-profile'
import { VIRTUAL_RECIPE } from '../../src-main/transports/virtual/virtual-recipe'
import { HEART, POSUA, padLines, profile } from '../support/profiles'
import { at, testServices } from '../support/services'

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
      onPhase: (phase) => phases.push(phase),
    })
    expect(result).toEqual({ status, port: back, mode: to })
    expect(phases).toEqual(['sending', 'leaving', 'returning', 'confirming'])
  })

  test('by the guided steps, sending nothing', async () => {
    const { usb, virtual, devices } = virtualIn(from)
    const sent = []
    devices.traffic.subscribe(({ direction, bytes }) => direction === 'sent' && sent.push(bytes))
    const onPhase = (phase) => phase === 'guiding' && virtual.setUp({ usbMode: to })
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

describe('a display at the node-hid boundary', () => {
  // These bytes are made up for the test, as a firmware team's would be their own.
  const recipe = {
    format: 'poledisplay-usb-recipe',
    version: 1,
    name: 'Test firmware',
    model: POSUA,
    toCdc: { steps: [{ report: '7E 01' }], expect: { vendorId: '1234', productId: 'abcd' } },
  }
  const cdc = (port, serialNumber = undefined) => ({
    port,
    vendorId: 0x1234,
    productId: 0xabcd,
    serialNumber,
  })

  /** It restarts on any report, without acknowledging it, and `arrivals` appear. */
  function bus(arrivals) {
    let hid = [{ path: 'raw1', vendorId: 0, productId: 0x132, serialNumber: 'S1' }]
    let serial = [cdc('COM3')]
    const sendFeatureReport = vi.fn(async () => {
      hid = []
      serial = [...serial, ...arrivals]
      throw new Error('device gone')
    })
    const close = async () => undefined
    const { usb } = testServices({
      hid: { list: async () => hid, open: async () => ({ sendFeatureReport, close }) },
      listSerial: async () => serial,
      openSerial: async () => ({ close }),
    })
    const switchBy = (given) =>
      usb.switchMode({ connection: at('hid:raw1'), model: POSUA, to: 'cdc', recipe: given, timeoutMs: 200 })
    return { switchBy, sendFeatureReport }
  }

  test('gets the recipe’s bytes, and is found among those that were there and others that came', async () => {
    const { switchBy, sendFeatureReport } = bus([
      { port: 'COM4', vendorId: 1, productId: 1 },
      cdc('COM5', 'S2'),
      cdc('COM6', 'S1'),
    ])
    expect(await switchBy(parseRecipe(JSON.stringify(recipe)))).toEqual({
      status: 'returned',
      port: 'COM6',
      mode: 'cdc',
    })
    expect(sendFeatureReport.mock.calls).toEqual([[Buffer.of(0x7e, 0x01)]])
  })

  test('is not guessed at when two come that cannot be told apart', async () => {
    await expect(bus([cdc('COM5'), cdc('COM6')]).switchBy(recipe)).rejects.toThrow(
      /Several displays appeared at once: COM5, COM6/,
    )
  })

  test('that never comes back gets advice', async () => {
    await expect(bus([]).switchBy(recipe)).rejects.toThrow(/did not come back in CDC mode.*driver/)
  })

  test('is never sent the virtual display’s recipe, and without one is sent nothing', async () => {
    const { switchBy, sendFeatureReport } = bus([])
    await expect(switchBy(VIRTUAL_RECIPE)).rejects.toThrow(/for the virtual display/)
    await expect(switchBy(undefined)).rejects.toThrow(/MPOS-Master/)
    expect(sendFeatureReport).not.toHaveBeenCalled()
  })

  test.each([
    [{ toCdc: undefined }, /has no steps/],
    [{ toCdc: { steps: [{ report: '7G' }] } }, /not hexadecimal/],
    [{ toCdc: { steps: [{ report: '   ' }] } }, /toCdc.steps\[0\].report/],
    [{ toCdc: { steps: [{ serial: '00' }] } }, /toCdc.steps\[0\]/],
    [{ model: 'firich-fv2029' }, /no USB modes/],
  ])('a recipe with %j is refused', (change, message) =>
    expect(() => parseRecipe(JSON.stringify({ ...recipe, ...change }))).toThrow(message),
  )
})
