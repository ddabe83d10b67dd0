import { isDeepStrictEqual } from 'node:util'
import { VIRTUAL_HID_PORT, VIRTUAL_PORT, type PortInfo } from '../../../shared/devices/port'
import type { VirtualSetup, VirtualState } from '../../../shared/devices/virtual'
import type { LineSettings } from '../../../shared/display/line-settings'
import { Emulator } from '../../../shared/emulator/emulator'
import { blankFrame } from '../../../shared/emulator/frame'
import { SerialSide } from '../../../shared/emulator/serial-side'
import { factoryEeprom, storedCharset, takeNextLine, type Eeprom } from '../../../shared/emulator/state'
import { HidSide } from '../../../shared/emulator/hid-side'
import { dialectOf, type Dialect } from '../../../shared/models/dialect'
import type { Model } from '../../../shared/models/model'
import { DEFAULT_MODEL_ID } from '../../../shared/models/registry'
import type { UsbMode } from '../../../shared/profile/profile'
import { cached } from '../../../shared/support/collections'
import { compactHex } from '../../../shared/support/hex'
import { Signal } from '../../../shared/support/signal'
import { CHARSETS, type Charset } from '../../../shared/display/text/charsets'
import { now } from '../../support/time'
import { VIRTUAL_SWITCH_HEX } from './virtual-recipe'

const RESTART_MS = 400

interface Hardware {
  readonly emulator: Emulator
  readonly serial: SerialSide
  readonly hid: HidSide
}

/** A display on the desk: the emulator with a power switch, a serial input and a USB plug. */
export class VirtualDisplay {
  /** Its screen or settings may have changed. */
  readonly changed = new Signal<void>()
  /** It left the list of ports, or came back. */
  readonly replugged = new Signal<void>()
  private readonly memories = new Map<Model, Eeprom>()
  private hardware: Hardware
  private powered = true
  private restarting = false
  private usbMode: UsbMode = 'cdc'

  constructor(dialect = dialectOf({ model: DEFAULT_MODEL_ID })) {
    this.hardware = this.build(dialect)
  }

  get emulator(): Emulator {
    return this.hardware.emulator
  }

  get lostBytes(): number {
    return this.hardware.serial.lostBytes
  }

  get isMoving(): boolean {
    return this.powered && this.emulator.isMoving(now())
  }

  /** Its place among the ports; none while it restarts. */
  get portInfo(): PortInfo | undefined {
    if (this.restarting) return undefined
    const { model } = this.emulator.dialect
    return {
      port: this.usbMode === 'hid' ? VIRTUAL_HID_PORT : VIRTUAL_PORT,
      model: model.id,
      usbMode: model.usbSwitch || this.usbMode === 'hid' ? this.usbMode : undefined,
    }
  }

  get state(): VirtualState {
    const { dialect, eeprom } = this.emulator
    const frame = this.powered ? this.emulator.frame(now()) : blankFrame(dialect.model, 0)
    return {
      powered: this.powered,
      model: dialect.model.id,
      line: eeprom.line,
      charset: this.charset,
      usbMode: this.usbMode,
      frame,
      still: this.isMoving ? this.emulator.frame() : undefined,
    }
  }

  setPower(on: boolean): void {
    if (on && !this.powered) {
      takeNextLine(this.emulator.eeprom)
      this.hardware = this.build(this.emulator.dialect)
    }
    this.powered = on
    this.changed.emit()
  }

  /** Each model keeps its own EEPROM. `restartMs` is how long a change of USB mode keeps it off the bus. */
  setUp({ model, commandSet, pages, charset, line, usbMode }: VirtualSetup, restartMs = RESTART_MS): void {
    const before = this.emulator.dialect
    const dialect = model ? dialectOf({ model, commandSet, quirks: pages && { pages } }) : before
    const eeprom = this.memoryOf(dialect)
    // Another code page at power-on makes a variant of the model, with an EEPROM of its own.
    if (dialect.model.id === before.model.id) eeprom.line = this.emulator.eeprom.line
    if (charset) Object.assign(eeprom, storedCharset(dialect.model, charset))
    if (line) Object.assign(eeprom, { line, nextLine: undefined })
    const isAnother =
      dialect.model !== before.model ||
      dialect.set !== before.set ||
      !isDeepStrictEqual(dialect.quirks.pages, before.quirks.pages)
    if (isAnother || charset || line) this.hardware = this.build(dialect)
    const { hid, usbSwitch } = dialect.model
    const kept = usbSwitch ? this.usbMode : undefined
    const mode = (hid && (usbMode ?? kept)) ?? 'cdc'
    if (mode !== this.usbMode) this.restartIn(mode, usbSwitch ? restartMs : 0)
    this.replugged.emit()
    this.changed.emit()
  }

  /** Swaps in a display that is not among the known models, at the same connection settings. */
  install(dialect: Dialect): void {
    this.memoryOf(dialect).line = this.emulator.eeprom.line
    this.hardware = this.build(dialect)
    this.changed.emit()
  }

  /** Bytes from another program, read from a port or a pseudo-terminal. */
  overhear(bytes: Uint8Array, at: number): void {
    if (!this.powered) return
    this.hardware.serial.receiveAtOnce(bytes, at)
    this.changed.emit()
  }

  receive(bytes: Uint8Array, line: LineSettings, startedAt: number): void {
    if (!this.powered) return
    if (compactHex(bytes) === VIRTUAL_SWITCH_HEX) return this.setUp({ usbMode: 'hid' })
    this.hardware.serial.receive(bytes, line, startedAt)
    this.changed.emit()
  }

  setReport(report: Uint8Array): void {
    if (compactHex(report) === VIRTUAL_SWITCH_HEX) return this.setUp({ usbMode: 'cdc' })
    this.hidSide().set(report, now())
    this.changed.emit()
  }

  getReport(id: number, length: number): Uint8Array {
    return this.hidSide().get(id, length)
  }

  private get charset(): Charset | undefined {
    const { dialect, eeprom } = this.emulator
    if (eeprom.userSet) return 'user'
    const { charsets } = dialect.model
    const { national, page } = eeprom.repertoire
    return CHARSETS.find((name) => charsets[name]?.national === national && charsets[name].page === page)
  }

  private hidSide(): HidSide {
    if (!this.powered) throw new Error('no power')
    return this.hardware.hid
  }

  private memoryOf({ model }: Dialect): Eeprom {
    return cached(this.memories, model, () => factoryEeprom(model))
  }

  private build(dialect: Dialect): Hardware {
    const emulator = new Emulator(dialect, this.memoryOf(dialect), now())
    return { emulator, serial: new SerialSide(emulator), hid: new HidSide(emulator) }
  }

  private restartIn(mode: UsbMode, delayMs: number): void {
    this.usbMode = mode
    if (delayMs === 0) return
    this.restarting = true
    this.setPower(false)
    setTimeout(() => {
      this.restarting = false
      this.setPower(true)
      this.replugged.emit()
    }, delayMs)
  }
}
