import { parseHex } from '../../support/hex'
import { statusOfErrno } from '../usb/link-types'
import { recordingOf } from '../usb/recording'
import type { Setup, TransferType, UsbEvent } from '../usb/transfer'
import type { TextFormat } from './format'
import { isRemark, linesOf, unreadable, type Text } from './text'
import { usbWrites } from './usb'

// The kernel's /sys/kernel/debug/usb/usbmon/1u, and the older 1t, which has no bus number.

const OPENING = /^([0-9a-f]{1,16}) (\d+) ([SCE]) ([CZIB])([io]):(?:(\d+):)?(\d+):(\d+) /m
const DETAILS =
  /^(?:s ((?:[0-9a-f]{2} ){2}(?:[0-9a-f]{4} ){3})|(-?\d+)[-:\d]* ?)(\d+)?(?: = ([0-9a-f ]{0,200})| ?.?) *$/
const TYPES: Readonly<Record<string, TransferType>> = { C: 'control', I: 'interrupt', B: 'bulk' }
/** Its clock keeps twelve bits of the seconds. */
const CLOCK_TURN_MS = 4_096_000

function setupOf(words: string): Setup {
  const [requestType = 0, request = 0, value = 0, index = 0, length = 0] = words
    .split(' ')
    .map((word) => parseInt(word, 16))
  return { requestType, request, value, index, length }
}

function* eventsOf(text: Text): Generator<UsbEvent> {
  let turns = 0
  let lastMs = 0
  for (const line of linesOf(text)) {
    if (isRemark(line)) continue
    const [opening, id = '', microseconds, kind, letter = '', way, bus = 0, address, endpoint] =
      OPENING.exec(line.text) ?? []
    if (!opening) throw unreadable(line)
    const type = TYPES[letter]
    if (!type) continue
    const [details, setup, status, length = 0, hex = ''] = DETAILS.exec(line.text.slice(opening.length)) ?? []
    if (!details || /\b(?:\w\w)*\w\b/.test(hex)) throw unreadable(line, line.text.slice(opening.length))
    const ms = Number(microseconds) / 1000
    if (ms < lastMs - CLOCK_TURN_MS / 2) turns++
    lastMs = ms
    const data = parseHex(hex)
    const carriesData = kind === (way === 'i' ? 'C' : 'S')
    yield {
      id,
      phase: kind === 'S' ? 'submit' : 'complete',
      atMs: turns * CLOCK_TURN_MS + ms,
      bus: Number(bus),
      address: Number(address),
      endpoint: Number(endpoint),
      type,
      direction: way === 'i' ? 'in' : 'out',
      setup: setup ? setupOf(setup) : undefined,
      data,
      missingBytes: carriesData ? Math.max(0, Number(length) - data.length) : 0,
      status: statusOfErrno(Number(status)),
      isInjected: false,
      isTimed: true,
    }
  }
}

export const usbmonText: TextFormat = {
  recognises: ({ head }) => OPENING.test(head),
  writes: (text, model) =>
    usbWrites(
      recordingOf(() => eventsOf(text)),
      model,
    ),
}
