import { pauseAfter } from '../commands/command'
import { sameLine, wireTimeMs, type LineSettings } from '../display/line-settings'
import { overWire } from '../display/uart'
import type { Emulator } from './emulator'

/** What the display shows for a byte whose parity or stop bit was wrong, as an Epson does. */
const QUESTION_MARK = 0x3f

/** The emulator's serial input, as strict as hardware: it loses bytes during an EEPROM write, and garbles those at other settings. */
export class SerialSide {
  lostBytes = 0
  private busyUntil = -Infinity
  private now = 0

  constructor(private readonly emulator: Emulator) {
    emulator.onTrace = ({ command, action, ignored }) => {
      if (command?.stored && action && !ignored) this.busyUntil = this.now + pauseAfter(command, action)
    }
  }

  /** `startedAt` is when the first bit was put on the wire. */
  receive(bytes: Uint8Array, line: LineSettings, startedAt: number): void {
    // A command among the bytes may change the settings at which the rest arrives.
    let count = 0
    for (const byte of bytes) {
      if (!sameLine(line, this.emulator.eeprom.line)) break
      this.take(byte, startedAt + wireTimeMs(++count, line))
    }
    const garbledFrom = startedAt + wireTimeMs(count, line)
    for (const { byte, faulty, atMs } of overWire(bytes.subarray(count), line, {
      line: this.emulator.eeprom.line,
    }))
      this.take(faulty ? QUESTION_MARK : byte, garbledFrom + atMs)
  }

  /** Bytes that the system hands over all at once. Each counts for the time that it would have taken on a wire. */
  receiveAtOnce(bytes: Uint8Array, at: number): void {
    for (const byte of bytes) {
      this.busyUntil -= wireTimeMs(1, this.emulator.eeprom.line)
      this.take(byte, at)
    }
  }

  private take(byte: number, at: number): void {
    this.now = at
    if (at < this.busyUntil) this.lostBytes++
    else this.emulator.write(Uint8Array.of(byte), at)
  }
}
