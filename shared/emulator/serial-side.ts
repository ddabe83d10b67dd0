import { pauseAfter } from '../commands/command'
import { sameLine, wireTimeMs, type LineSettings } from '../display/line-settings'
import type { Emulator } from './emulator'

/** What a receiver at the wrong speed makes of a byte: always noise, never the character or a command. */
function garbled(byte: number, { baud }: LineSettings): number {
  return 0x80 | ((byte * 37 + baud / 300) & 0x7f)
}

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
    bytes.forEach((byte, index) =>
      this.take(
        sameLine(line, this.emulator.eeprom.line) ? byte : garbled(byte, line),
        startedAt + wireTimeMs(index + 1, line),
      ),
    )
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
