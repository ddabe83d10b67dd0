import type { Traffic } from '../devices/run'
import type { Target } from '../models/dialect'

/** One write, one delivery from another program, or one feature report. */
export interface Chunk extends Pick<Traffic, 'channel' | 'direction' | 'line' | 'bytes'> {
  /** From the start of the capture. Raw bytes have no times. */
  readonly atMs?: number
}

export interface Capture {
  /** The display that it was made with, if the file says. */
  readonly target?: Target
  /** Read on demand, so a wrong line is refused only when its turn comes. */
  readonly chunks: Iterable<Chunk>
}
