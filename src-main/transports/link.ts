import type { LineSettings } from '../../shared/display/line-settings'

/** An open way to one display. Every promise settles, and every failure is a `DeviceFault`. */
export interface Link {
  /** Resolves when the last byte has left the wire. Over HID the bytes are one feature report. */
  write(bytes: Uint8Array): Promise<void>
  /** Reads a feature report, id first. A serial display never answers, so only HID has this. */
  read?(reportId: number): Promise<Uint8Array>
  setLine(line: LineSettings): Promise<void>
  close(): Promise<void>
}
