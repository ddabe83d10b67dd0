import { isWritten, type RolloutRow } from '../../shared/rollout/rollout'
import { rangeLabels } from '../../shared/support/collections'
import { msg, type Message } from '../../shared/support/messages/message'
import { commandLine, thisCommandWith } from './advice'
import { freeNameBeside } from './batch-reports'

/** Only a person can tell at which of two settings a display is. */
export function findAdvice(rows: readonly RolloutRow[], model: string): Message[] {
  return rows.map(({ row, port, outcome }) =>
    msg('record.findFirst', {
      row,
      command: commandLine(['find', '--port', outcome?.port ?? port, '--model', model]),
    }),
  )
}

/** As `--rows` takes them, with ranges, since cmd cuts a long command short. */
function rowList(rows: readonly RolloutRow[]): string {
  const numbers = rows.map(({ row }) => row)
  return rangeLabels(numbers, '-').join(',')
}

/**
 * The commands that finish a run. A display that the run did not move may be a new one on a port whose record
 * is still the last one's, so only those that it moved start from the record.
 */
export function retryAdvice(
  rows: readonly RolloutRow[],
  model: string,
  reports: readonly string[],
): Message[] {
  const unfinished = rows.filter((row) => !isWritten(row))
  const newReports: string[] = []
  function retry(lastLine: boolean): Message[] {
    const chosen = unfinished.filter(({ outcome }) => (outcome?.hasMoved ?? false) === lastLine)
    if (chosen.length === 0) return []
    // The next report has only these rows, and must not replace this one.
    const names = reports.map((path) => {
      const name = freeNameBeside(path, newReports)
      newReports.push(name)
      return name
    })
    const list = rowList(chosen)
    const command = thisCommandWith({ '--report': names, '--rows': list, '--last-line': lastLine })
    return [msg('record.retry', { rows: list, count: chosen.length, command })]
  }
  const unsure = unfinished.filter(({ outcome }) => outcome?.isUnsure)
  // A change of USB mode takes a display to another port.
  const newPorts = unfinished.flatMap(({ row, port, outcome }) =>
    outcome && outcome.port !== port ? [msg('record.portMoved', { row, port: outcome.port })] : [],
  )
  return [...newPorts, ...retry(false), ...findAdvice(unsure, model), ...retry(true)]
}
