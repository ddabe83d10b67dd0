import { lineLabel } from '../display/line-settings'
import { msg, type MessageKey } from '../support/messages/message'
import type { Translator } from '../support/messages/translator'
import { dialectOf } from '../models/dialect'
import { dipLabel, dipPositions, type DipPositions } from '../models/dip-switches'
import { rehearseMessage } from '../planner/preview'
import type { Profile } from '../profile/profile'
import { frameSvg } from '../reports/frame-svg'
import { html, htmlPage, trusted, type Html } from '../reports/html'
import { isWritten, remarksOf, statusName, statusOf, tally, type RolloutRow } from './rollout'

export interface Report {
  readonly sheetName: string
  readonly profile: Profile
  readonly rows: readonly RolloutRow[]
}

const COLUMNS = ['row', 'display', 'port', 'status'] as const
const SWITCH_PITCH = 16

/** In outline, for a black-and-white printer. A switch without a lever is one to leave alone. */
function switchBank(positions: DipPositions): Html {
  const switches = positions.map((on, index) => {
    const x = 20 + index * SWITCH_PITCH
    const lever = on !== undefined && html`<rect x="${x + 2}" y="${on ? 3 : 14}" width="8" height="9" />`
    return html`<rect x="${x}" y="1" width="12" height="24" fill="none" stroke="#000" />${lever}
      <text x="${x + 6}" y="36" text-anchor="middle">${index + 1}</text>`
  })
  const width = 20 + positions.length * SWITCH_PITCH
  return html`<svg width="${width}" height="38" font-size="9" role="img" aria-label="${dipLabel(positions)}">
    <text y="10">ON</text>
    ${switches}
  </svg>`
}

export function reportPage({ sheetName, profile, rows }: Report, t: Translator, language: string): string {
  const { model, set } = dialectOf(profile)
  const words = (key: MessageKey): string => t(msg(key))
  const clock = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short' })

  function entry(row: RolloutRow): Html {
    const { port, line } = row.outcome ?? row
    const positions = dipPositions(model, row.switches)
    const tone = isWritten(row) ? 'good' : statusOf(row) === 'failed' ? 'bad' : 'muted'
    return html`<tr>
      <th scope="row">${row.row}</th>
      <td>
        ${trusted(frameSvg(rehearseMessage(profile, row.values).frame()))}
        <pre>${row.welcome.join('\n')}</pre>
      </td>
      <td>
        <p>${port}</p>
        <p class="muted">${lineLabel(line)}</p>
        ${positions.length > 0 && switchBank(positions)}
      </td>
      <td>
        <p class="${tone}">${t(statusName(statusOf(row)))}</p>
        ${row.outcome && html`<p class="muted">${clock.format(new Date(row.outcome.at))}</p>`}
        ${remarksOf(row).map((remark) => html`<p>${t(remark)}</p>`)}
      </td>
    </tr>`
  }

  const title = t(msg('rollout.report.title', { name: sheetName }))
  const body = html`<h1>${title}</h1>
    <p>${t(msg('rollout.report.target', { model: model.name, set: set.name }))}</p>
    <p>${t(tally(rows))}</p>
    <p class="muted">${words('rollout.report.legend')}</p>
    <table>
      <thead>
        <tr>
          ${COLUMNS.map((column) => html`<th scope="col">${words(`rollout.column.${column}`)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(entry)}
      </tbody>
    </table>`
  return htmlPage(title, language, body)
}
