import { BOTH_ROWS, CELLS, COLUMNS, cellAt, padded, rowSlice, type Row } from '../display/geometry'
import { BLANK, blankScreen, type Cell } from './cells'
import { cellsFor } from './characters'
import { placeCursor } from './cursor'
import { replaceRow } from './handlers/screen'
import { macroLength, macroScreen } from './macro'
import type { LineMotion, Machine, Scene } from './state'

// Everything that moves by itself, as a function of the time since it began. No manual gives these speeds.

export const SCROLL_STEP_MS = 250
export const BLINK_MS = 500
export const LAYER_HOLD_MS = 2000
export const LAYER_MOVE_MS = 1000
export const EFFECT_CYCLE_MS = LAYER_HOLD_MS + LAYER_MOVE_MS
export const SELF_TEST_MS = 2000

const ALL_DOTS: Cell = { code: 0xdb, char: '█' }

/** How long something has run. `rest` asks for its settled look: text in place, a macro done, a self-test over. */
export type Elapsed = number | 'rest'

type Screen = readonly Cell[]
type LayerScene = Extract<Scene, { kind: 'layers' }>

export function isBlinkedOff(elapsed: Elapsed, intervalMs: number): boolean {
  return elapsed !== 'rest' && Math.floor(elapsed / intervalMs) % 2 === 1
}

function slideLeft(from: Screen, to: Screen, progress: number): Screen {
  const shift = Math.floor(progress * COLUMNS)
  return BOTH_ROWS.flatMap((row) =>
    [...rowSlice(from, row), ...rowSlice(to, row)].slice(shift, shift + COLUMNS),
  )
}

function slideUp(from: Screen, to: Screen, progress: number): Screen {
  const shift = (progress < 0.5 ? 1 : 2) * COLUMNS
  return [...from, ...blankScreen().slice(COLUMNS), ...to].slice(shift, shift + CELLS)
}

function layersView(machine: Machine, { screens, pace }: LayerScene, elapsed: number): Screen {
  const screenAt = (turn: number): Screen => cellsFor(machine, screens[turn % screens.length] ?? [], CELLS)
  if ('periodMs' in pace) return screenAt(Math.floor(elapsed / pace.periodMs))
  const turn = Math.floor(elapsed / EFFECT_CYCLE_MS)
  const progress = ((elapsed % EFFECT_CYCLE_MS) - LAYER_HOLD_MS) / LAYER_MOVE_MS
  if (progress < 0) return screenAt(turn)
  const horizontal = pace.effect === 1 || (pace.effect === 3 && turn % 2 === 0)
  return (horizontal ? slideLeft : slideUp)(screenAt(turn), screenAt(turn + 1), progress)
}

export function sceneView(machine: Machine, scene: Scene, elapsed: Elapsed): Screen {
  switch (scene.kind) {
    case 'layers':
      return layersView(machine, scene, elapsed === 'rest' ? 0 : elapsed)
    case 'self-test':
      return elapsed !== 'rest' && elapsed < SELF_TEST_MS ? blankScreen().fill(ALL_DOTS) : machine.ram.cells
    case 'macro': {
      if (elapsed === 'rest' || scene.characterMs === 0) return machine.ram.cells
      const cycleMs = macroLength(machine.ram) * scene.characterMs + scene.holdMs
      return macroScreen(machine, Math.floor((elapsed % (cycleMs || 1)) / scene.characterMs) + 1)
    }
  }
}

/** One line's view of a ring of cells, where those past the end of `cells` are blank. */
function circled(cells: Screen, ringLength: number, steps: number): Screen {
  const line: Cell[] = []
  for (let index = 0; index < COLUMNS; index++) line.push(cells[(index + steps) % ringLength] ?? BLANK)
  return line
}

/** Only a single pass of scrolling text ever ends by itself. */
export function isUnderWay(motion: LineMotion | undefined, now: number): boolean {
  if (motion?.kind !== 'marquee' || !motion.once) return motion !== undefined
  return now - motion.startedAt <= motion.text.length * SCROLL_STEP_MS
}

export function lineView(motion: LineMotion, line: Screen, elapsed: Elapsed): Screen {
  const steps = elapsed === 'rest' ? 0 : Math.floor(elapsed / SCROLL_STEP_MS)
  switch (motion.kind) {
    case 'blink':
      return isBlinkedOff(elapsed, BLINK_MS) ? padded([], COLUMNS, BLANK) : line
    case 'rotate':
      return circled(line, COLUMNS, steps)
    case 'marquee': {
      const ringLength = motion.once ? Infinity : motion.text.length + COLUMNS
      return circled(
        motion.text,
        ringLength,
        motion.direction === 'left' ? steps : ringLength - (steps % ringLength),
      )
    }
  }
}

function screenLeftBy(machine: Machine, scene: LayerScene): Cell[] {
  if (scene.isWelcome) return blankScreen()
  const elapsed = Math.max(0, machine.now - scene.startedAt)
  const settled = 'effect' in scene.pace ? elapsed - (elapsed % EFFECT_CYCLE_MS) : elapsed
  return layersView(machine, scene, settled).slice()
}

function interruptMarquee({ ram, now, dialect }: Machine, row: Row, marquee: LineMotion): void {
  if (marquee.kind !== 'marquee' || !marquee.endsOnInput) return
  const stays = dialect.model.interruptedMarquee === 'stays'
  replaceRow(ram, row, stays ? lineView(marquee, [], Math.max(0, now - marquee.startedAt)) : [])
  if (!stays) placeCursor(ram, cellAt(1, row))
}

/** Ends whatever runs only until the next byte that the display obeys. */
export function interruptMotion(machine: Machine): void {
  const { ram } = machine
  if (ram.scene?.kind === 'layers') ram.cells = screenLeftBy(machine, ram.scene)
  ram.scene = undefined
  if (ram.blink?.endsOnInput) ram.blink = undefined
  const { 1: upper, 2: lower } = ram.lineMotions
  if (upper) interruptMarquee(machine, 1, upper)
  if (lower) interruptMarquee(machine, 2, lower)
}
