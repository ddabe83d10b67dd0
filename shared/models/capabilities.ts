import type { CursorShape, DisplayMode } from '../commands/actions'
import { COLUMNS } from '../display/geometry'
import type { Parity } from '../display/line-settings'
import { cached } from '../support/collections'
import type { Charset } from '../display/text/charsets'
import type { CodePage } from '../display/text/code-pages'
import type { NationalSet } from '../display/text/national-sets'
import type { Dialect } from './dialect'
import { dipValues } from './dip-switches'
import { findReportProtocol } from './hid'
import type { DipSetting } from './model'
import { withheldPages } from './page-command'

/** How a setting that survives power-off is changed, and to what. */
export interface StoredSetting<Value> {
  readonly by: 'command' | 'switches' | 'nothing'
  readonly values: readonly Value[]
}

/** What a dialect can do, read from its command table. */
export interface Capabilities {
  readonly welcome: 'command' | 'layer-1' | 'none'
  readonly layers: number
  /** `still` shows one layer at a time. */
  readonly animation: 'effect' | 'period' | 'still' | 'none'
  readonly glyphCodes: readonly number[]
  /** How many user characters a plan may use. The display holds that many, if `glyphLimitKnown`. */
  readonly glyphLimit: number
  readonly glyphLimitKnown: boolean
  readonly glyphsKept: 'at-once' | 'by-command' | 'until-power-off'
  readonly deletesGlyphs: boolean
  readonly readsGlyphs: boolean
  readonly marqueeLength: number
  readonly marqueeOnce: boolean
  readonly blink: 'timed' | 'fixed' | 'none'
  readonly nationals: readonly NationalSet[]
  readonly pages: readonly CodePage[]
  readonly withheldPages: readonly CodePage[]
  /** One command selects both a national set and a page, so either may undo the other. */
  readonly setOrPage: boolean
  readonly brightness: readonly number[]
  readonly cursors: readonly CursorShape[]
  readonly modes: readonly DisplayMode[]
  readonly switchesUsbMode: boolean
  readonly baud: StoredSetting<number>
  readonly parity: StoredSetting<Parity>
  readonly charset: StoredSetting<Charset>
  /** By id. */
  readonly commandSet: StoredSetting<string>
}

function storedSetting<Value>(byCommand: Value[], bySwitches: Value[]): StoredSetting<Value> {
  if (byCommand.length > 0) return { by: 'command', values: byCommand }
  return { by: bySwitches.length > 0 ? 'switches' : 'nothing', values: bySwitches }
}

function welcomeOf(dialect: Dialect): Capabilities['welcome'] {
  if (dialect.has('storeWelcome')) return 'command'
  return dialect.model.welcomeIsLayerOneIn === dialect.set.id ? 'layer-1' : 'none'
}

function animationOf(dialect: Dialect): Capabilities['animation'] {
  if (dialect.has('playWithEffect')) return 'effect'
  if (dialect.has('playWithPeriod')) return 'period'
  return dialect.has('showLayer') ? 'still' : 'none'
}

function glyphLimitOf(dialect: Dialect): number {
  const row = dialect.row('defineGlyphs')
  const takesSeveral = row?.parts.some((part) => part.kind === 'glyphs' && part.lastCodeByte)
  return row?.resets?.includes('glyphs') && !takesSeveral
    ? 1
    : dialect.choices('defineGlyphs', 'first').length
}

function glyphsKeptOf(dialect: Dialect): Capabilities['glyphsKept'] {
  if (dialect.row('defineGlyphs')?.stored) return 'at-once'
  return dialect.has('storeGlyphs') ? 'by-command' : 'until-power-off'
}

function setOrPageOf(dialect: Dialect): boolean {
  const national = dialect.row('national')
  return national !== undefined && national.prefix.join() === dialect.row('page')?.prefix.join()
}

function blinkOf(dialect: Dialect): Capabilities['blink'] {
  if (dialect.has('blink')) return 'timed'
  return dialect.has('blinkLines') ? 'fixed' : 'none'
}

function read(dialect: Dialect): Capabilities {
  const { model } = dialect
  const switched = (setting: DipSetting): string[] => dipValues(model, setting)
  const marqueeText = dialect.row('marquee')?.parts.find((part) => part.kind === 'text')
  return {
    welcome: welcomeOf(dialect),
    layers: dialect.choices('storeLayer', 'layer').length,
    animation: animationOf(dialect),
    glyphCodes: dialect.choices('defineGlyphs', 'first'),
    glyphLimit: glyphLimitOf(dialect),
    glyphLimitKnown: !dialect.row('defineGlyphs')?.capacityUnknown,
    glyphsKept: glyphsKeptOf(dialect),
    deletesGlyphs: dialect.has('deleteGlyph'),
    readsGlyphs: findReportProtocol(model) !== undefined,
    marqueeLength: marqueeText?.max ?? (dialect.has('rotateLines') ? COLUMNS : 0),
    marqueeOnce: dialect.choices('marquee', 'once').includes(true),
    blink: blinkOf(dialect),
    nationals: dialect.choices('national', 'set'),
    pages: dialect.choices('page', 'page'),
    withheldPages: withheldPages(dialect.commands),
    setOrPage: setOrPageOf(dialect),
    brightness: dialect.choices('brightness', 'level'),
    cursors: dialect.choices('cursor', 'shape'),
    modes: dialect.choices('setMode', 'mode'),
    switchesUsbMode: model.usbSwitch !== undefined,
    baud: storedSetting(
      dialect.choices<number>('storeBaud', 'baud').sort((a, b) => a - b),
      switched('baud').map(Number),
    ),
    parity: storedSetting(dialect.choices<Parity>('storeParity', 'parity'), switched('parity') as Parity[]),
    charset: storedSetting(
      dialect.choices<Charset>('storeCharset', 'charset'),
      switched('charset') as Charset[],
    ),
    commandSet: storedSetting(dialect.choices<string>('storeCommandSet', 'to'), switched('commandSet')),
  }
}

const known = new Map<Dialect, Capabilities>()

export function capabilitiesOf(dialect: Dialect): Capabilities {
  return cached(known, dialect, () => read(dialect))
}
