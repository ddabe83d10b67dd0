import { pathToFileURL } from 'node:url'
import { LANGUAGES } from '../support/sales/languages'
import { NO_FAULT, trials } from '../support/sales/trial'

// How often the diagnosis is right. Run alone with "npx tsx test/benchmarks/diagnosis.ts" for a row for each fault.

const SEED = 2026
const CASES_OF_EACH = 300

export function measureDiagnosis(seed = SEED, casesOfEach = CASES_OF_EACH) {
  const blank = () => ({ cases: 0, right: 0, wrong: 0, undecided: 0, misquoted: 0 })
  const byFault = {}
  const spoilt = blank()
  for (const { fault, outcome, isMisquoted } of trials(LANGUAGES, seed, casesOfEach))
    for (const row of [(byFault[fault] ??= blank()), ...(fault === NO_FAULT ? [] : [spoilt])]) {
      row.cases++
      row[outcome]++
      row.misquoted += Number(isMisquoted)
    }
  return { byFault, spoilt, good: byFault[NO_FAULT] }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const { byFault, spoilt } = measureDiagnosis()
  console.table({ ...byFault, 'all faults': spoilt })
}
