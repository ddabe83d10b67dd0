import type { ReportProtocol } from '../../shared/commands/hid/protocol'
import type { LineSettings } from '../../shared/display/line-settings'

export interface FeatureReports {
  readonly protocol: ReportProtocol
  /** Reads a report, id first. With a length it may be one that the protocol does not list, and any answer will do. */
  read(id: number, length?: number): Promise<Uint8Array>
}

/** An open way to one display. Every promise settles, and every failure is a `DeviceFault`. */
export interface Link {
  /** Resolves when the last byte has left the wire. With `features`, the bytes are one feature report. */
  write(bytes: Uint8Array): Promise<void>
  /** A serial display never answers, so only one that takes feature reports has this. */
  readonly features?: FeatureReports
  setLine(line: LineSettings): Promise<void>
  close(): Promise<void>
}
