// What every stand-in shares: descriptors, the cable, and the files that the kernel makes for it.
import { execFile } from 'node:child_process'
import { access, readdir } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { STALL, plugIn } from './usbip.js'

const DEVICES = '/sys/bus/usb/devices'
const GET_DESCRIPTOR = [0x8006, 0x8106]
const SET_CONFIGURATION = 0x0009
const SET_IDLE = 0x210a

export const hex = (digits) => Buffer.from(digits.replaceAll(/\s/g, ''), 'hex')
export const word = (number) => [number & 255, number >> 8]

/** Asks until the answer is truthy. The test's own time limit ends a wait that is in vain. */
export async function until(ask) {
  for (;;) {
    const answer = await ask()
    if (answer) return answer
    await sleep(50, undefined, { ref: false })
  }
}

/**
 * A subclass gives:
 * - `identity`: `{ id: 'vvvv:pppp', maker, name, serial, lowSpeed, deviceClass, interfaces, layout, reportDescriptors }`,
 *   where `layout` is what follows the configuration descriptor, and `reportDescriptors` goes by interface;
 * - `powerOn()`, which resets its RAM;
 * - `answer({ endpoint, setup, data })` for all but the standard requests: bytes, STALL, SILENCE or GONE.
 *
 * It lives in the tests' process, so they must never wait for the kernel synchronously.
 */
export class UsbDevice {
  #cable

  async plug() {
    this.powerOn()
    this.#cable = await plugIn(this.identity.lowSpeed, (request) => this.#transfer(request))
  }

  async unplug() {
    const cable = this.#cable
    if (!cable) return
    this.#cable = undefined
    cable.unplug()
    await until(() =>
      access(`${DEVICES}/${cable.bus}`).then(
        () => false,
        () => true,
      ),
    )
  }

  /** Waits for the hidraw or tty file of an interface, and for udev to have finished with it. */
  async file(interfaceNumber = 0) {
    const name = await until(() => this.#fileName(interfaceNumber))
    await promisify(execFile)('udevadm', ['settle'])
    return `/dev/${name}`
  }

  async #fileName(interfaceNumber) {
    const list = (folder) => readdir(folder).catch(() => [])
    const folder = `${DEVICES}/${this.#cable?.bus}:1.${interfaceNumber}`
    const hid = (await list(folder)).find((name) => name.startsWith('0003:'))
    return (await list(hid ? `${folder}/${hid}/hidraw` : `${folder}/tty`))[0]
  }

  #transfer(transfer) {
    const { request, value, index } = transfer.setup
    if (transfer.endpoint !== 0) return this.answer(transfer)
    if (GET_DESCRIPTOR.includes(request)) return this.#descriptor(value >> 8, value & 255, index)
    return [SET_CONFIGURATION, SET_IDLE].includes(request) ? [] : this.answer(transfer)
  }

  #descriptor(type, number, interfaceNumber) {
    const { id, maker, name, serial, deviceClass = 0, interfaces, layout, reportDescriptors } = this.identity
    const ids = id.split(':').flatMap((half) => word(parseInt(half, 16)))
    const strings = ['\u0409', maker, name, serial]
    const indexes = [1, 2, 3].map((at) => (strings[at] ? at : 0))
    if (type === 1) return [18, 1, 0x10, 1, deviceClass, 0, 0, 8, ...ids, 0, 1, ...indexes, 1]
    if (type === 2) return [9, 2, ...word(9 + layout.length), interfaces, 1, 0, 0x80, 250, ...layout]
    if (type === 3 && strings[number])
      return [2 + strings[number].length * 2, 3, ...Buffer.from(strings[number], 'utf16le')]
    return (type === 0x22 && reportDescriptors?.[interfaceNumber]) || STALL
  }
}
