import { rowsOf, type ActionFields } from '../../commands/actions'
import type { Command } from '../../commands/command'
import { COLUMNS } from '../../display/geometry'
import { cellsFor } from '../characters'
import { placeCursor } from '../cursor'
import type { Machine, Ram } from '../state'
import type { Handlers } from './handler'

const ALL_ANNUNCIATORS = 2 ** COLUMNS - 1

function showClock(ram: Ram): void {
  // The clock lasts only while the cursor keeps off its line.
  placeCursor(ram, ram.cursor < COLUMNS ? ram.cursor : 0)
  ram.clockShown = true
}

function scroll(
  machine: Machine,
  { row, direction, codes }: ActionFields['scrollLine'],
  once: boolean,
  command?: Command,
): void {
  machine.ram.lineMotions[row] = {
    kind: 'marquee',
    text: cellsFor(machine, codes),
    direction,
    once,
    endsOnInput: command?.endsOnInput ?? false,
    startedAt: machine.now,
  }
}

export const effectHandlers = {
  marquee: (machine, { codes, once }, command) =>
    scroll(machine, { row: 1, direction: 'left', codes }, once, command),
  scrollLine: (machine, action, command) => scroll(machine, action, false, command),
  rotateLines({ ram, now }, { lines }) {
    for (const row of rowsOf(lines)) ram.lineMotions[row] = { kind: 'rotate', startedAt: now }
  },
  blinkLines({ ram, now }, { lines, on }) {
    for (const row of rowsOf(lines)) ram.lineMotions[row] = on ? { kind: 'blink', startedAt: now } : undefined
  },
  blink({ ram, now }, { intervalMs }, command) {
    const phaseMs = command?.timesWholeCycle ? intervalMs / 2 : intervalMs
    const endsOnInput = command?.endsOnInput ?? false
    ram.blink = phaseMs > 0 ? { intervalMs: phaseMs, startedAt: now, endsOnInput } : undefined
  },
  darken({ ram, now }) {
    ram.blink = { intervalMs: Infinity, startedAt: now, endsOnInput: false }
  },
  cursor({ ram }, { shape }) {
    ram.cursorShape = shape
  },
  reverse({ ram }, { on }) {
    ram.reverse = on
  },
  brightness({ ram }, { level }) {
    ram.brightness = level
  },
  setClock({ ram, now }, { hours, minutes }, command) {
    ram.twelveHours = command?.twelveHours ?? false
    ram.midnightAt = now - (hours * 60 + minutes) * 60_000
    showClock(ram)
  },
  showClock: ({ ram }) => showClock(ram),
  annunciator({ ram }, { on, column }) {
    const mask = column === 0 ? ALL_ANNUNCIATORS : 1 << (column - 1)
    ram.annunciators = on ? ram.annunciators | mask : ram.annunciators & ~mask
  },
} satisfies Partial<Handlers>
