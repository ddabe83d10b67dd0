import iconv from 'iconv-lite'
import { diagnose } from '../../../shared/diagnosis/diagnose'
import { fitSummary, verdictSummary } from '../../../shared/diagnosis/summary'
import { english } from '../../../shared/support/messages/english'
import { chunk } from '../traffic/traffic'

export const inPage = (page, text) => iconv.encode(text, page).toString('hex')
export const utf8 = (text) => inPage('utf8', text)

/**
 * `display` is a model, and optionally a command set and a stored character set, or else a whole target.
 * Each write comes a second after the last.
 */
export function diagnosed(display, ...writes) {
  const [model, commandSet, charset] = typeof display === 'string' ? display.split(' ') : []
  const target = typeof display === 'string' ? (model ? { model, commandSet } : undefined) : display
  const chunks = writes.map((write, index) =>
    typeof write === 'string' ? chunk(write, index * 1000) : write,
  )
  const diagnosis = diagnose(chunks, { target, charset, mostBytes: 65_536 })
  const { hints, fits, screen, meant, verdict, findings } = diagnosis
  return {
    verdict,
    ids: hints.map(({ id }) => id),
    words: hints.map(({ message }) => english(message)).join(' '),
    mend: hints[0]?.mend,
    wordToFind: hints[0]?.wordToFind,
    rules: findings.map(({ rule }) => rule),
    shown: screen.lines,
    meant: meant?.lines,
    best: fits[0]?.commandSet,
    summary: `${english(fitSummary(diagnosis))} ${english(verdictSummary(diagnosis))}`,
  }
}
