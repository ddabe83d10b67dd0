import type { Action, Codes, CursorShape, DisplayMode, LayerEffect } from '../commands/actions'
import type { Command, CommandSet } from '../commands/command'
import type { Row } from '../display/geometry'
import type { LineSettings } from '../display/line-settings'
import type { Glyph } from '../display/glyph'
import type { Dialect } from '../models/dialect'
import type { Model } from '../models/model'
import type { Charset, Repertoire } from '../display/text/charsets'
import { blankScreen, romCells, type Cell } from './cells'

export type GlyphMemory = ReadonlyMap<number, Glyph>

/** What survives power-off, DIP switches included. */
export interface Eeprom {
  line: LineSettings
  /** Stored settings that apply from the next power-on. */
  nextLine?: Partial<LineSettings>
  repertoire: Repertoire
  /** Whether user characters are on at power-on. */
  userSet: boolean
  welcome: Partial<Record<Row, Codes>>
  /** The screen that the demo command shows, where that is not the welcome message. */
  demo?: Codes
  layers: Partial<Record<number, Codes>>
  glyphs: GlyphMemory
}

export interface Region {
  readonly left: number
  readonly right: number
  readonly top: Row
  readonly bottom: Row
}

export interface Performed {
  readonly action: Action
  readonly command?: Command
}

/** Takes over the whole screen until the next byte is obeyed. */
export type Scene = { readonly startedAt: number } & (
  | {
      readonly kind: 'layers'
      readonly screens: readonly Codes[]
      readonly pace: { readonly periodMs: number } | { readonly effect: LayerEffect }
      /** The welcome message gives way to a clear screen; other layers stay as they were caught. */
      readonly isWelcome: boolean
    }
  | { readonly kind: 'macro'; readonly characterMs: number; readonly holdMs: number }
  | { readonly kind: 'self-test' }
)

export type LineMotion = { readonly startedAt: number } & (
  | {
      readonly kind: 'marquee'
      readonly text: readonly Cell[]
      readonly direction: 'left' | 'right'
      readonly once: boolean
      readonly endsOnInput: boolean
    }
  | { readonly kind: 'rotate' | 'blink' }
)

export interface Ram {
  cells: Cell[]
  cursor: number
  /** The cursor's cell was just written at an edge, so the next character scrolls first. */
  scrollPending: boolean
  cursorShape: CursorShape
  modes: Record<Row, DisplayMode>
  readonly edges: CommandSet['edges']
  stringMode: boolean
  /** Newest first. */
  windows: readonly (Region & { readonly window: number })[]
  scrollWindow: Region | undefined
  repertoire: Repertoire
  rom: readonly Cell[]
  glyphs: GlyphMemory
  /** `glyphs` itself, once it may be changed in place. Until then it is shared, which saves copying it. */
  ownGlyphs: Map<number, Glyph> | undefined
  glyphsOn: boolean
  reverse: boolean
  brightness: number
  /** An interval of `Infinity` keeps the display dark. */
  blink:
    { readonly intervalMs: number; readonly startedAt: number; readonly endsOnInput: boolean } | undefined
  annunciators: number
  /** The time at which the clock read 00:00:00. */
  midnightAt: number
  twelveHours: boolean
  clockShown: boolean
  selected: boolean
  enabled: boolean
  scene: Scene | undefined
  lineMotions: Record<Row, LineMotion | undefined>
  macro: readonly Performed[]
  recording: { steps: Performed[]; bytes: number } | undefined
}

export interface Machine {
  /** The set that it wakes in, which a command may change. */
  dialect: Dialect
  readonly eeprom: Eeprom
  ram: Ram
  now: number
}

export const FULL_BRIGHTNESS = 4
export const NO_GLYPHS: GlyphMemory = new Map()

export function storedCharset(model: Model, charset?: Charset): Pick<Eeprom, 'repertoire' | 'userSet'> {
  return {
    repertoire: (charset && model.charsets[charset]) ?? model.factoryRepertoire,
    userSet: charset === 'user',
  }
}

export function factoryEeprom(model: Model, charset?: Charset, line = model.factoryLine): Eeprom {
  return { line, ...storedCharset(model, charset), welcome: {}, layers: {}, glyphs: new Map() }
}

/** At power-on, the connection settings that waited for it come into force. */
export function takeNextLine(eeprom: Eeprom): void {
  eeprom.line = { ...eeprom.line, ...eeprom.nextLine }
  delete eeprom.nextLine
}

export function initialRam(dialect: Dialect, eeprom: Eeprom, now: number): Ram {
  const mode = dialect.set.defaultMode ?? 'overwrite'
  return {
    cells: blankScreen(),
    cursor: 0,
    scrollPending: false,
    cursorShape: 'off',
    modes: { 1: mode, 2: mode },
    edges: dialect.set.edges,
    stringMode: false,
    windows: [],
    scrollWindow: undefined,
    repertoire: eeprom.repertoire,
    rom: romCells(dialect, eeprom.repertoire),
    // Where a command loads them, they come by themselves only in the user set.
    glyphs: eeprom.userSet || dialect.row('defineGlyphs')?.stored ? eeprom.glyphs : NO_GLYPHS,
    ownGlyphs: undefined,
    glyphsOn: eeprom.userSet,
    reverse: false,
    brightness: FULL_BRIGHTNESS,
    blink: undefined,
    annunciators: 0,
    midnightAt: now,
    twelveHours: false,
    clockShown: false,
    selected: true,
    enabled: true,
    scene: undefined,
    lineMotions: { 1: undefined, 2: undefined },
    macro: [],
    recording: undefined,
  }
}

/** State that can change without touching the original. Glyphs are shared until either side edits them. */
export function copyRam(ram: Ram): Ram {
  shareGlyphs(ram, ram.glyphs)
  const { cells, modes, lineMotions, recording } = ram
  return {
    ...ram,
    cells: [...cells],
    modes: { ...modes },
    lineMotions: { ...lineMotions },
    recording: recording && { ...recording, steps: [...recording.steps] },
  }
}

export function shareGlyphs(ram: Ram, glyphs: GlyphMemory): void {
  ram.glyphs = glyphs
  ram.ownGlyphs = undefined
}

export function editableGlyphs(ram: Ram): Map<number, Glyph> {
  return (ram.glyphs = ram.ownGlyphs ??= new Map(ram.glyphs))
}

export function useRepertoire({ ram, dialect }: Machine, repertoire: Repertoire): void {
  ram.repertoire = repertoire
  ram.rom = romCells(dialect, repertoire)
}
