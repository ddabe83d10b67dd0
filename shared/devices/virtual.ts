import type { LineSettings } from '../display/line-settings'
import type { Frame } from '../emulator/frame'
import type { UnitPages } from '../models/unit-pages'
import type { UsbMode } from '../profile/profile'
import type { Charset } from '../display/text/charsets'

/** What a person could change by hand: which display is on the desk, its switches, or the maker's own tool. */
export interface VirtualSetup {
  readonly model?: string
  readonly commandSet?: string
  /** With `model`: the display's own code pages. */
  readonly pages?: UnitPages
  readonly charset?: Charset
  readonly line?: LineSettings
  readonly usbMode?: UsbMode
}

export interface VirtualState {
  readonly powered: boolean
  readonly model: string
  readonly line: LineSettings
  readonly charset?: Charset
  readonly usbMode: UsbMode
  readonly frame: Frame
  /** While it moves: its settled look, for those who ask for reduced motion. */
  readonly still?: Frame
}
