import { span } from '../../support/collections'
import type { StreamProtocol } from './protocol'

const REPORT_LENGTH = 32
const WRITE = [0x02, 0x00]
/** After the command comes a count, and then the data. */
const DATA_OFFSET = WRITE.length + 1
const MOST_DATA = REPORT_LENGTH - DATA_OFFSET
/** In the first status byte, which follows the answer's length. */
const BUSY_OR_FAILED = 0xa0

function report(...bytes: number[]): Uint8Array {
  const padded = new Uint8Array(REPORT_LENGTH)
  padded.set(bytes)
  return padded
}

export const wincorHid: StreamProtocol = {
  kind: 'stream',
  openingMs: 750,
  statusRequest: report(0x00, 0x20),
  wrap: (bytes) =>
    span(0, Math.ceil(bytes.length / MOST_DATA) - 1).map((index) => {
      const data = bytes.subarray(index * MOST_DATA, (index + 1) * MOST_DATA)
      return report(...WRITE, data.length, ...data)
    }),
  unwrap(sent) {
    const count = WRITE.every((byte, index) => sent[index] === byte) ? (sent[WRITE.length] ?? 0) : 0
    return sent.subarray(DATA_OFFSET, DATA_OFFSET + count)
  },
  isReady: ([, status]) => status !== undefined && (status & BUSY_OR_FAILED) === 0,
}
