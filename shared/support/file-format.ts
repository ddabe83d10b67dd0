import { msg, type MessageKey } from './messages/message'
import { Refusal } from './errors'

type Wording = Readonly<Record<'otherFormat' | 'newer', MessageKey>>

const ANY_FILE: Wording = { otherFormat: 'bench.file.otherFormat', newer: 'bench.file.newer' }

/** Comes before the shape is checked, since a newer version's keys would otherwise be reported as mistakes. */
export function checkFormat(json: unknown, format: string, supported: number, wording = ANY_FILE): void {
  const header: { format?: unknown; version?: unknown } = typeof json === 'object' && json ? json : {}
  if (header.format !== format) throw new Refusal(msg(wording.otherFormat, { format }))
  const { version } = header
  if (typeof version === 'number' && version > supported)
    throw new Refusal(msg(wording.newer, { version, supported }))
}
