import type { Action } from '../../../../shared/commands/actions'
import type { observe } from '../../../support/emulator'

export type Seen = Partial<ReturnType<typeof observe>>

export interface Setting {
  readonly before?: string
  readonly after?: string
  /** Switch off and on before `after`. */
  readonly restart?: boolean
  /** When to look; at rest if not given. */
  readonly at?: number
  readonly pauseMs?: number
  readonly stored?: boolean
  /** It is understood, but its source is too weak for it to be sent. */
  readonly neverSent?: boolean
  /** The command is meant to change nothing. */
  readonly inert?: boolean
}

/** One command's bytes as its manual prints them, what they mean, and what is seen afterwards. */
export type Row = readonly [sent: string, action: Action, seen: Seen, setting?: Setting]

export interface Case extends Setting {
  readonly dialect: string
  readonly sent: string
  readonly action: Action
  readonly seen: Seen
}

/** `dialects` is a list with spaces between. */
export function on(dialects: string, rows: readonly Row[]): Case[] {
  return dialects
    .split(' ')
    .flatMap((dialect) =>
      rows.map(([sent, action, seen, setting]) => ({ dialect, sent, action, seen, ...setting })),
    )
}

export const UPPER = 'ABCDEFGHIJKLMNOPQRST'
export const LOWER = 'abcdefghijklmnopqrst'
export const FULL = `"${UPPER}${LOWER}"`

/** An F differs from its mirror image and from itself upside down. */
export const F = {
  rows: [0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x10],
  art: '##### #.... #.... ####. #.... #.... #....',
  bit6OnTop: '7F 48 48 48 40',
  bit0OnTop: '7F 09 09 09 01',
  /** Dots 0–5, 10, 15–18, 20, 25 and 30. */
  packed: '3F 84 17 42 00',
}

export const ALL_LIT = '█'.repeat(20) + '|' + '█'.repeat(20)

export function eeprom(pauseMs: number) {
  return { stored: true, pauseMs }
}
