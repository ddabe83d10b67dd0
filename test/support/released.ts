import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/**
 * A data folder as version 1.0 wrote it. Its window set up COM3 and COM8, and left a draft and a rollout over COM6,
 * COM9 and COM7. Its command moved COM4 to 38400, and was killed doing so to COM5, which then failed to open.
 */
export const RELEASED_DATA = fileURLToPath(new URL('../fixtures/released/data', import.meta.url))

/** What its `history` command printed for that folder, by port. */
export const RELEASED_HISTORY = JSON.parse(
  readFileSync(new URL('../fixtures/released/history-output.json', import.meta.url), 'utf8'),
)

/**
 * A data folder as version 1.1 wrote it. Its command stored a Russian greeting and 19200 on COM3 and a heart on COM4,
 * and was killed while moving COM5 to 38400. Serial number A100 went from COM6 to COM7, and COM8 was only chosen.
 */
export const DATA_OF_1_1 = fileURLToPath(new URL('../fixtures/released-1.1/data', import.meta.url))

/** The `records` and the `history` that version 1.1 gave for that folder, by port. */
export const OUTPUT_OF_1_1 = JSON.parse(
  readFileSync(new URL('../fixtures/released-1.1/output.json', import.meta.url), 'utf8'),
)
