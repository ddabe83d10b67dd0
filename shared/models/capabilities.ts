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
  readonly glyphsKept: 'at-once' | 'by-command' | 'until-power-off'
  readonly deletesGlyphs: boolean
  readonly readsGlyphs: boolean
  readonly marqueeLength: number
  readonly marqueeOnce: boolean
  readonly blink: 'timed' | 'fixed' | 'none'
  readonly nationals: readonly NationalSet[]
  readonly pages: readonly CodePage[]
  readonly brightness: readonly number[]
  readonly cursors: readonly CursorShape[]
  readonly modes: readonly DisplayMode[]
  readonly switchesUsbMode: boolean
  readonly baud: StoredSetting<number>
  readonly parity: StoredSetting<Parity>
  readonly charset: StoredSetting<Charset>
}

function storedSetting<Value>(byCommand: Value[], bySwitches: Value[]): StoredSetting<Value> {
  if (byCommand.length > 0) return { by: 'command', values: byCommand }
  return { by: bySwitches.length > 0 ? 'switches' : 'nothing', values: bySwitches }
}

function firstThat<Name extends string>(
  tests: Partial<Record<Name, unknown>>,
  otherwise: NoInfer<Name>,
): Name {
  return (Object.keys(tests) as Name[]).find((name) => tests[name]) ?? otherwise
}

function read(dialect: Dialect): Capabilities {
  const { model, set } = dialect
  const switched = (setting: DipSetting): string[] => dipValues(model, setting)
  const marqueeText = dialect.row('marquee')?.parts.find((part) => part.kind === 'text')
  return {
    welcome: firstThat<Capabilities['welcome']>(
      { command: dialect.has('storeWelcome'), 'layer-1': model.welcomeIsLayerOneIn === set.id },
      'none',
    ),
    layers: dialect.choices('storeLayer', 'layer').length,
    animation: firstThat<Capabilities['animation']>(
      {
        effect: dialect.has('playWithEffect'),
        period: dialect.has('playWithPeriod'),
        still: dialect.has('showLayer'),
      },
      'none',
    ),
    glyphCodes: dialect.choices('defineGlyphs', 'first'),
    glyphsKept: firstThat<Capabilities['glyphsKept']>(
      { 'at-once': dialect.row('defineGlyphs')?.stored, 'by-command': dialect.has('storeGlyphs') },
      'until-power-off',
    ),
    deletesGlyphs: dialect.has('deleteGlyph'),
    readsGlyphs: findReportProtocol(model) !== undefined,
    marqueeLength: marqueeText?.max ?? (dialect.has('rotateLines') ? COLUMNS : 0),
    marqueeOnce: dialect.choices('marquee', 'once').includes(true),
    blink: firstThat<Capabilities['blink']>(
      { timed: dialect.has('blink'), fixed: dialect.has('blinkLines') },
      'none',
    ),
    nationals: dialect.choices('national', 'set'),
    pages: dialect.choices('page', 'page'),
    brightness: dialect.choices('brightness', 'level'),
    cursors: dialect.choices('cursor', 'shape'),
    modes: dialect.choices('setMode', 'mode'),
    switchesUsbMode: model.usbSwitch !== undefined,
    baud: storedSetting(
      dialect.choices<number>('storeBaud', 'baud').sort((a, b) => a - b),
      switched('baud').map(Number),
    ),
    parity: storedSetting(dialect.choices<Parity>('storeParity', 'parity'), []),
    charset: storedSetting(
      dialect.choices<Charset>('storeCharset', 'charset'),
      switched('charset') as Charset[],
    ),
  }
}

const known = new Map<Dialect, Capabilities>()

export function capabilitiesOf(dialect: Dialect): Capabilities {
  return cached(known, dialect, () => read(dialect))
}
