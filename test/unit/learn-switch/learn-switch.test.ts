import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Refusal } from '../../../shared/support/errors'
import { english } from '../../../shared/support/messages/english'
import { learnSwitch } from '../../../shared/learn-switch/learn-switch'
import { POSUA } from '../../support/profiles'
import {
  AS_CDC,
  AS_HID,
  RECEIPT,
  TO_CDC,
  TO_HID,
  inOrder,
  receipt,
  switchToCdc,
  switchToHid,
} from '../../support/switch-story'
import {
  bulkOut,
  interruptIn,
  pluggedIn,
  setFeature,
  snapped,
  unplugged,
  usbCapture,
} from '../../support/usb-capture'

const KEYBOARD = { vendorId: 0x046d, productId: 0xc31c, protocol: 1 }
const BOOTLOADER = { vendorId: 0x0483, productId: 0xdf11, classCode: 0xfe }
const OTHER_PORT = { vendorId: 0x2341, productId: 0x0043, classCode: 2, product: 'Scale' }
const keys = interruptIn(9, '0000 1316 0000 0000')
const hubSeesUnplugging = [{ address: 1, setup: 'a3 00 0000 0200 0400', data: '00 01 01 00' }]

const learn = (transfers, options = {}, chosen = []) =>
  learnSwitch(usbCapture(inOrder(transfers), options), POSUA, new Date('2026-03-04'), chosen)

describe.each([
  ['usbmon in pcap', {}],
  ['usbmon in pcapng', { container: 'pcapng' }],
  ['USBPcap in pcap', { linkType: 249 }],
  ['USBPcap in pcapng', { container: 'pcapng', linkType: 249 }],
])('%s', (_, options) => {
  test('gives both ways, with reads, waits and ids, and nothing of a keyboard or a printer', () => {
    const story = [
      pluggedIn(9, KEYBOARD),
      keys,
      receipt(2),
      pluggedIn(3, AS_HID),
      switchToCdc(3, 5),
      keys,
      receipt(2),
      switchToHid(5, 6),
    ]
    expect(learn(story, options)).toEqual({
      recipe: {
        format: 'poledisplay-usb-recipe',
        version: 1,
        name: 'POSUA LPOS-VFD 2026-03-04',
        model: POSUA,
        toCdc: TO_CDC,
        toHid: { ...TO_HID, from: { vendorId: '0000', productId: '0133' } },
      },
    })
  })

  test('may start after the display was plugged in', () => {
    expect(learn([receipt(2), switchToCdc(3, 5)], options).recipe.toCdc).toEqual(TO_CDC)
    expect(learn([receipt(2), switchToHid(5, 6)], options).recipe.toHid).toEqual(TO_HID)
  })
})

test('Windows may list the display at the start, see no sign of its leaving, and give it the same address', () => {
  const story = [pluggedIn(3, { ...AS_HID, product: undefined, injected: true }), switchToCdc(3, 3, [])]
  expect(learn(story, { linkType: 249 }).recipe.toCdc).toEqual(TO_CDC)
})

test.each([
  ['A1', true],
  [undefined, undefined],
])('a return with the serial number %s is noted', (serial, isKept) => {
  const story = [pluggedIn(3, { ...AS_HID, serial: 'A1' }), setFeature(3, '02 11 22 33'), unplugged(3)]
  expect(learn([story, pluggedIn(5, { ...AS_CDC, serial })]).recipe.toCdc.keepsSerialNumber).toBe(isKept)
})

test('on Linux only the hub may tell that the display left', () => {
  expect(learn([switchToHid(5, 6, hubSeesUnplugging)]).recipe.toHid).toEqual(TO_HID)
})

test('of the writes that find the display gone, only the first is kept', () => {
  const lost = (data) => ({ ...setFeature(3, data), gone: true })
  const { recipe } = learn([
    pluggedIn(3, AS_HID),
    lost('02 11 22 33'),
    lost('02 44 55 66'),
    pluggedIn(5, AS_CDC),
  ])
  expect(recipe.toCdc.steps).toEqual([{ report: '02 11 22 33' }])
})

test('a baud rate that the tool sets is kept, and a person’s long pause is cut to ten seconds', () => {
  const at19200 = { address: 5, setup: '21 20 0000 0000 0700', data: '004b0000 00 00 08' }
  const story = [
    at19200,
    bulkOut(5, '01'),
    { ...bulkOut(5, '02'), afterMs: 90_000 },
    unplugged(5),
    pluggedIn(6, AS_HID),
  ]
  expect(learn(story).recipe.toHid.steps).toEqual([
    { serial: '01', line: { baud: 19200, parity: 'none' }, waitMs: 10_000 },
    { serial: '02' },
  ])
})

test('another serial port that stays, plugged in while the display is away, is not taken for it', () => {
  const story = [switchToCdc(3, 5, [unplugged(3), pluggedIn(4, OTHER_PORT)]), receipt(4)]
  expect(learn(story).recipe.toCdc).toEqual(TO_CDC)
})

test('a second display that shows receipts and falls silent is not taken for the one that left', () => {
  expect(learn([pluggedIn(2, AS_CDC), receipt(2), switchToHid(5, 6)]).recipe.toHid).toEqual(TO_HID)
})

test('a display that was seen to become a nameless port is followed back without a sign', () => {
  const unnamed = pluggedIn(5, { ...AS_CDC, product: undefined })
  const { recipe } = learn([
    pluggedIn(3, AS_HID),
    setFeature(3, '02 11 22 33'),
    unnamed,
    switchToHid(5, 6, []),
  ])
  expect(recipe.toHid).toMatchObject(TO_HID)
})

describe('asks, without showing any bytes,', () => {
  test.each([
    ['when two devices left', [receipt(2), unplugged(2), switchToHid(5, 6)], ['1.2', '1.5']],
    ['when nothing shows which of two left', [receipt(2), switchToHid(5, 6, [])], ['1.2', '1.5']],
    ['when one fell silent before the display arrived', [switchToHid(5, 6, [])], ['1.5']],
  ])('%s', (_, story, addresses) => {
    const { choices } = learn(story)
    expect(choices.map(({ address }) => address)).toEqual(addresses)
    expect(choices.map(({ label }) => english(label)).at(-1)).toBe(
      'Device 1.5: sent 4 bytes, the last at 0 s',
    )
    expect(JSON.stringify(choices)).not.toMatch(RECEIPT.slice(0, 8))
    expect(learn(story, {}, ['1.5']).recipe.toHid).toEqual(TO_HID)
  })

  test('when a device of another name left', () => {
    expect(learn([pluggedIn(2, OTHER_PORT), receipt(2), unplugged(2), pluggedIn(3, AS_HID)])).toHaveProperty(
      'choices',
    )
  })
})

test.each([
  [
    'a bootloader in between',
    [switchToCdc(3, 5, [unplugged(3), pluggedIn(4, BOOTLOADER)])],
    /firmware update.*0483:df11/,
  ],
  [
    'a bootloader that is a serial port',
    [
      pluggedIn(3, AS_HID),
      setFeature(3, '02 01 02 03'),
      unplugged(3),
      pluggedIn(4, { ...AS_CDC, productId: 0x0bad }),
      bulkOut(4, '7f'),
      unplugged(4),
      pluggedIn(5, AS_CDC),
    ],
    /firmware update.*0000:0bad/,
  ],
  [
    'a bootloader under the display’s name, which is sent nothing and leaves without a sign',
    [switchToCdc(3, 5, [unplugged(3), pluggedIn(4, { ...AS_CDC, productId: 0x0bad })])],
    /firmware update.*0000:0bad/,
  ],
  [
    'a firmware update that keeps the mode',
    [
      setFeature(3, '02 01 02 03'),
      unplugged(3),
      pluggedIn(4, BOOTLOADER),
      unplugged(4),
      pluggedIn(5, AS_HID),
    ],
    /firmware update/,
  ],
  ['one large transfer', [bulkOut(5, '55'.repeat(5000)), switchToHid(5, 6)], /firmware update.*5,?004 bytes/],
  [
    'many small ones',
    [Array(700).fill(setFeature(3, `06${'55'.repeat(11)}`)), switchToCdc(3, 5)],
    /firmware update/,
  ],
  ['a vendor’s request', [{ address: 3, setup: '40 01 0000 0000 0000' }, switchToCdc(3, 5)], /cannot repeat/],
  [
    'another make',
    [pluggedIn(3, { vendorId: 0x1234, productId: 1 }), switchToCdc(3, 5)],
    /No POSUA LPOS-VFD changes/,
  ],
  [
    'a display that was only plugged in again',
    [setFeature(3, '03 41'), unplugged(3), pluggedIn(4, AS_HID)],
    /No POSUA/,
  ],
  [
    'a capture that ends too early',
    [setFeature(3, '02 01 02 03'), unplugged(3)],
    /Stop after the display has come back/,
  ],
])('refuses %s', (_, story, message) => expect(() => learn(story)).toThrow(message))

test('a whole project, read and then written in reports, is no firmware update', () => {
  const each = (count, ...reports) =>
    Array(count)
      .fill(reports.map((report) => setFeature(3, report)))
      .flat()
  const project = [
    each(224, '06 a0 00000000000000 05 07 20', '06 a0 1e121e10101010 05 07 01'),
    each(2 * 6, '05 00 00 02 14 00'),
    each(40 * 6, '03 41'),
  ].flat()
  expect(learn([project, switchToCdc(3, 5)]).recipe.toCdc.steps).toHaveLength(
    project.length + TO_CDC.steps.length,
  )
})

test('a printer’s large job is no firmware update', () => {
  expect(learn([bulkOut(2, '55'.repeat(9000)), switchToHid(5, 6)]).recipe.toHid).toEqual(TO_HID)
})

test.each([64, 68])('a snapshot length of %i is named as the cause', (length) => {
  const capture = snapped(usbCapture(inOrder([pluggedIn(3, AS_HID), switchToCdc(3, 5)])), length)
  expect(() => learnSwitch(capture, POSUA, new Date())).toThrow(/whole packets/)
})

test('refuses a model that has no USB modes', () => {
  expect(() => learnSwitch(usbCapture([]), 'firich-fv2029', new Date())).toThrow(/no USB modes/)
})

test('a damaged capture gives a lesson or a refusal, and nothing else', () => {
  const whole = usbCapture(inOrder([pluggedIn(3, AS_HID), switchToCdc(3, 5), receipt(2), switchToHid(5, 6)]))
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 })
  const survives = fc.property(changes, (edits) => {
    const damaged = Buffer.from(whole)
    for (const [at, value] of edits) damaged[at] = value
    try {
      learnSwitch(damaged, POSUA, new Date())
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal)
    }
  })
  fc.assert(survives, { seed: 132, numRuns: 500 })
})
