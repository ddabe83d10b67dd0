import type { Frame } from '../emulator/frame'
import { deliver } from '../traffic/traffic-reader'
import { after, beginningOf } from './chunks'
import { screensOf } from './screens'
import { displayFor, play, type Delivery, type Script } from './script'

export interface Comparison {
  /** The last screen, or the first that comes out wrong if that one is right. */
  readonly screen: Frame
  /** Only where it differs, and is known. */
  readonly meant?: Frame
}

const MOST_SCREENS_COMPARED = 100

/** What the display shows after each of these numbers of bytes. They rise. */
function framesAt(delivery: Delivery, ends: readonly number[]): Frame[] {
  const display = displayFor(delivery)
  return ends.map((end, index) => {
    const start = ends[index - 1] ?? 0
    for (const chunk of after(beginningOf(delivery.chunks, end).chunks, start))
      deliver(display, { ...chunk, atMs: undefined })
    return display.frame()
  })
}

export function lastFrame(delivery: Delivery): Frame {
  const display = displayFor(delivery)
  for (const chunk of delivery.chunks) deliver(display, { ...chunk, atMs: undefined })
  return display.frame()
}

/** Plays the traffic and the corrected script side by side. */
export function compare(actual: Delivery, corrected: Script): Comparison {
  const display = displayFor(corrected)
  const early: { end: number; meant: Frame }[] = []
  for (const steps of screensOf(corrected.steps)) {
    for (const step of steps) play(display, step)
    if (early.length < MOST_SCREENS_COMPARED)
      early.push({ end: steps.at(-1)?.end ?? 0, meant: display.frame() })
  }
  const differs = ({ screen, meant }: Comparison): boolean => screen.lines.join() !== meant?.lines.join()
  const last = { screen: lastFrame(actual), meant: display.frame() }
  if (differs(last)) return last
  const ends = early.map(({ end }) => end)
  const pairs = framesAt(actual, ends).map((screen, index) => ({ screen, meant: early[index]?.meant }))
  return pairs.find(differs) ?? { screen: last.screen }
}
