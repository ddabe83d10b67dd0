import { reportCsv } from '../../../shared/rollout/csv-files'
import { reportPage } from '../../../shared/rollout/report-page'
import { t } from '../../i18n'
import { saveFile } from '../../ipc/files'
import { useRollout } from './rollout-store'

export async function saveReport(format: 'csv' | 'html'): Promise<void> {
  const { view, profile, rows } = useRollout()
  if (!view) return
  const content =
    format === 'csv'
      ? reportCsv(profile, rows, t)
      : reportPage({ sheetName: view.name, profile, rows }, t, document.documentElement.lang)
  await saveFile(`${view.name.replace(/\.\w+$/, '')}-report.${format}`, content)
}
