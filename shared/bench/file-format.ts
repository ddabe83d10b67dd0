import { msg } from '../i18n/message'
import { Refusal } from '../support/errors'

/** Comes before the shape is checked, since a newer version's keys would otherwise be reported as mistakes. */
export function checkFormat(json: unknown, format: string, supported: number): void {
  const header: { format?: unknown; version?: unknown } = typeof json === 'object' && json ? json : {}
  if (header.format !== format) throw new Refusal(msg('bench.file.otherFormat', { format }))
  const { version } = header
  if (typeof version === 'number' && version > supported)
    throw new Refusal(msg('bench.file.newer', { version, supported }))
}
