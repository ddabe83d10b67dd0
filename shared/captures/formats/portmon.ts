import { msg } from '../../support/messages/message'
import { received, type TextFormat, type Write } from './format'
import { inLine, leadingHexPairs, linesOf, timeOfDayMs, type Text } from './text'

// Sysinternals Portmon, saved (with tabs, and the result before the data) or logged to a file (with spaces).

const REQUEST = /^\d+\s+\d.*\s(?:IRP_MJ_[A-Z_]+|IOCTL_SERIAL_[A-Z_]+)\s/m
const WRITE = /\sIRP_MJ_WRITE\s{1,40}(\S{1,80})\s{1,40}(?:([A-Z][A-Z _]{0,40}?)\s{1,40})?Length (\d+):/
/** Unless Clock Time is on, the second column is how long the request took. */
const CLOCK = /^\d+\s+(\d+:\d\d:\d\d[.,]\d+)/

function* writesOf(text: Text): Generator<Write> {
  for (const line of linesOf(text)) {
    const match = WRITE.exec(line.text)
    if (!match) continue
    const [opening, port = '', result = 'SUCCESS', length] = match
    if (result !== 'SUCCESS') continue
    const name = port.replace(/[^ -~]/g, '?')
    const bytes = leadingHexPairs(line.text.slice(match.index + opening.length))
    const clock = CLOCK.exec(line.text)?.[1]?.replace(',', '.')
    yield {
      source: { id: name, label: msg('source.file', { name }) },
      chunk: received(bytes, clock ? timeOfDayMs(clock) : undefined),
      fault: bytes.length === Number(length) ? undefined : inLine(line, msg('dump.portmonCut')),
    }
  }
}

export const portmon: TextFormat = { recognises: ({ head }) => REQUEST.test(head), writes: writesOf }
