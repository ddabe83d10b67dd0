import { codesOf, type Finding, type LintRule } from '../traffic/entry'
import { TrafficReader } from '../traffic/traffic-reader'
import { compactHex } from '../support/hex'
import type { Delivery } from './script'

const MOST_LISTED = 5
/** These do not change what is shown, or may not. */
const HARMLESS: readonly LintRule[] = ['repeat', 'uncertain', 'settings']

/** The first different things that the lint finds, of those that can spoil a screen. */
export function findingsIn({ dialect, charset, chunks, isPart }: Delivery): Finding[] {
  const found = new Map<string, Finding>()
  const reader = new TrafficReader(dialect, charset, ({ findings, event }) => {
    // A line end or the like that is ignored does no harm.
    if (event.ignored && event.action && codesOf(event.action).length === 0) return
    for (const finding of findings) {
      const bytes = finding.rule === 'unknown' ? event.bytes : (event.command?.prefix ?? [])
      const key = `${finding.rule} ${compactHex(bytes)}`
      if (found.size < MOST_LISTED && !found.has(key) && !HARMLESS.includes(finding.rule))
        found.set(key, finding)
    }
  })
  for (const chunk of chunks) if (found.size < MOST_LISTED) reader.read(chunk)
  if (!isPart) reader.end()
  return [...found.values()]
}
