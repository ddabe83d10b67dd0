import type { CommandSet } from '../commands/command'
import type { HidProtocol } from '../commands/hid/protocol'
import type { LineSettings, Parity } from '../display/line-settings'
import type { TopBit } from '../display/glyph'
import type { CharsetTable, Repertoire } from '../display/text/charsets'
import type { CodePage } from '../display/text/code-pages'

export type DipSetting = 'commandSet' | 'charset' | 'baud' | 'parity' | 'dataBits' | 'badBytes' | 'selfTest'

export interface DipGroup {
  readonly setting: DipSetting
  readonly firstSwitch: number
  /** Each value's switch positions, from the first switch on: `1` is on. A value may need fewer switches than another. */
  readonly positions: Readonly<Record<string, string>>
}

export interface UsbId {
  readonly vendorId: number
  readonly productId: number
}

export interface HidInterface extends UsbId {
  readonly protocol: HidProtocol
  /** Where the device has several interfaces, the only one that may be opened. */
  readonly only?: { readonly interface: number; readonly usagePage: number; readonly usage: number }
}

export interface UsbSerialId extends UsbId {
  /** Other devices have this id too, so it is only a hint. */
  readonly shared?: boolean
}

/** The display can be changed from HID to CDC and back. */
export interface UsbSwitch {
  /** The maker's program that does it. */
  readonly tool: string
  /** Words that all appear in the serial port's description in CDC mode. */
  readonly cdcWords: readonly [string, ...string[]]
}

/** The maker's program, which stores what no published command does. */
export interface SetupUtility {
  readonly name: string
  readonly stores: readonly ('welcome' | 'baud' | 'parity' | 'charset' | 'commandSet')[]
}

/** A way to destroy the display or the computer with a cable. Its words are the message `wiring.<name>`. */
export type WiringWarning = 'power-on-pin-9' | 'one-power-source' | 'power-on-pin-1' | 'unplug-before-opening'

interface ModelFacts {
  readonly id: string
  readonly name: string
  /** Absent where the definition stands for any make. */
  readonly make?: string
  /** The other names that it is sold under, and near relatives that take the same commands. */
  readonly otherNames: readonly string[]
  /** Where its commands come from: the maker's manual, other people's code, or both. */
  readonly source: 'manual' | 'code' | 'both'
  readonly look: 'vfd' | 'lcd'
  /** The first is the default. */
  readonly commandSets: readonly [CommandSet, ...CommandSet[]]
  /** Whether the display understands all its sets at the same time. */
  readonly allSetsLive?: boolean
  /** Its manual says that it recognises the set from the commands that it gets. */
  readonly detectsCommandSet?: boolean
  /** Commands that work in every set. */
  readonly systemCommands?: CommandSet
  readonly factoryLine: LineSettings
  /** The settings at which it can listen. Its commands or switches may reach only some. */
  readonly bauds: readonly number[]
  readonly parities: readonly Parity[]
  /** What each stored character set means; empty for a fixed ROM. */
  readonly charsets: CharsetTable
  /** Pages that a stored set is only assumed to bring with it. */
  readonly assumedPages?: readonly CodePage[]
  /** The codes of a page at which makers or sources disagree, so that the display may show something else. */
  readonly disputedCodes?: Readonly<Partial<Record<CodePage, readonly number[]>>>
  /** Pages whose numbers come from one owner's display, and not from a manual. */
  readonly reportedPages?: readonly CodePage[]
  /** No source says which sets it has, so `charsets` only gives its owner something to declare. */
  readonly charsetsUnpublished?: boolean
  readonly factoryRepertoire: Repertoire
  readonly glyphHeight: 7 | 8
  /** Absent where glyphs are not sent as columns. */
  readonly glyphTopBit?: TopBit
  /** User characters are slots below 20, repeated up to this code, and redefining one changes the screen at once. */
  readonly glyphSlotsBelow?: number
  /** The command set in which layer 1 plays at power-on, and so is the welcome message. */
  readonly welcomeIsLayerOneIn?: string
  /** What the next command does to a scrolling line. It clears it, unless this says otherwise. */
  readonly interruptedMarquee?: 'stays'
  readonly dipSwitches?: { readonly count: number; readonly groups: readonly DipGroup[] }
  readonly wiring?: readonly WiringWarning[]
  readonly hid?: HidInterface
  /** The ids under which it appears as a serial port. */
  readonly usbSerialIds?: readonly UsbSerialId[]
  readonly usbSwitch?: UsbSwitch
  readonly setupUtility?: SetupUtility
}

/** Everything that tells one display from another. No other code asks which model it has. */
export interface Model extends ModelFacts {
  /** What the display has and this definition does not, and why. */
  readonly leftOut?: string
  /** Choices that no source settles, by the field that holds each. Those about one command are on its row. */
  readonly assumptions: Readonly<Partial<Record<keyof ModelFacts, string>>>
}
