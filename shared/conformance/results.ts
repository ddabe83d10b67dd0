import { lineLabel } from '../display/line-settings'
import type { Frame } from '../emulator/frame'
import { msg, type Message } from '../support/messages/message'
import type { Translator } from '../support/messages/translator'
import { dialectOf } from '../models/dialect'
import { frameSvg } from '../reports/frame-svg'
import { html, htmlPage, trusted, type Html } from '../reports/html'
import { spacedHex } from '../support/hex'
import {
  CASE_GROUPS,
  assumptionNotes,
  type CaseGroup,
  type CaseResult,
  type Judgement,
  type Subject,
  type Verdict,
} from './case'
import type { Fault } from './faults'
import { expectedOf } from './judge'

export interface CheckRun {
  readonly subject: Subject
  readonly port: string
  /** As ISO 8601. */
  readonly startedAt: string
  readonly fault?: Fault
  readonly results: readonly CaseResult[]
}

export function tally(results: readonly Judgement[]): Record<Verdict, number> {
  const count = (verdict: Verdict): number => results.filter((result) => result.verdict === verdict).length
  return { passed: count('passed'), failed: count('failed'), skipped: count('skipped') }
}

function titleOf({ subject }: CheckRun): Message {
  const { model, set } = dialectOf(subject.target)
  return msg('check.reportTitle', { model: model.name, set: subject.channel === 'hid' ? 'HID' : set.name })
}

function byGroup({ results }: CheckRun): [CaseGroup, CaseResult[]][] {
  return CASE_GROUPS.map((group): [CaseGroup, CaseResult[]] => [
    group,
    results.filter((result) => result.case.group === group),
  ]).filter(([, members]) => members.length > 0)
}

/** XML cannot hold these even when they are escaped. */
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

function junitCounts(results: readonly Judgement[]): Html {
  const { failed, skipped } = tally(results)
  return html`tests="${results.length}" failures="${failed}" errors="0" skipped="${skipped}"`
}

// prettier-ignore
export function junitResults(run: CheckRun, t: Translator): string {
  const { subject, port, startedAt, fault } = run
  const { model, set } = dialectOf(subject.target)
  const prefix = `${model.id}.${subject.channel === 'hid' ? 'hid' : set.id}`
  const testCase = ({ case: tested, verdict, reasons, actual }: CaseResult): Html => {
    const message = reasons.map(t).join(' ')
    const screens = (): string => [
      t(msg('check.expected')), ...expectedOf(subject, tested).frame().lines,
      ...(actual ? [t(msg('check.actual')), ...actual.lines] : []),
    ].join('\n')
    const outcome =
      verdict === 'failed' ? html`<failure message="${message}">${screens()}</failure>`
      : verdict === 'skipped' ? html`<skipped message="${message}"/>`
      : html`<system-out>${message}</system-out>`
    return html`    <testcase classname="${prefix}.${tested.group}" name="${t(tested.title)}">${outcome}</testcase>\n`
  }
  const suites = byGroup(run).map(([group, results]) =>
    html`  <testsuite name="${prefix}.${group}" timestamp="${startedAt}" ${junitCounts(results)}>
    <properties><property name="port" value="${port}"/>${fault && html`<property name="fault" value="${fault}"/>`}</properties>
${results.map(testCase)}  </testsuite>\n`)
  return html`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${t(titleOf(run))}" ${junitCounts(run.results)}>
${suites}</testsuites>\n`.toString().replace(NOT_IN_XML, '\ufffd')
}

const VERDICT_CLASSES: Record<Verdict, string> = { passed: 'good', failed: 'bad', skipped: 'muted' }

// prettier-ignore
export function htmlResults(run: CheckRun, t: Translator, language: string): string {
  const { subject, port, startedAt, fault } = run
  const picture = (frame: Frame): Html => trusted(frameSvg(frame))
  const row = ({ case: tested, verdict, reasons, actual }: CaseResult): Html => html`<tr>
<td><p>${t(tested.title)}</p>${assumptionNotes(tested).map((note) => html`<p class="muted">${t(note)}</p>`)}
<details><summary class="muted">${t(msg('check.bytes'))}</summary><pre>${tested.bursts.map(({ bytes }) => spacedHex(bytes)).join('\n')}</pre></details></td>
<td width="300">${picture(expectedOf(subject, tested).frame())}${actual && html`<p class="bad">${t(msg('check.actual'))}</p>${picture(actual)}`}</td>
<td width="220"><p class="${VERDICT_CLASSES[verdict]}">${t(msg(`check.verdict.${verdict}`))}</p>${reasons.map((reason) => html`<p class="muted">${t(reason)}</p>`)}</td>
</tr>`
  const headings = (['check.case', 'check.expected', 'check.result'] as const).map((key) => html`<th>${t(msg(key))}</th>`)
  const title = t(titleOf(run))
  return htmlPage(title, language, html`<h1>${title}</h1>
<p class="muted">${port} · ${subject.channel === 'serial' && `${lineLabel(subject.line)} · `}${startedAt}</p>
${fault && html`<p class="bad">${t(msg('check.withFault', { fault: msg(`check.fault.${fault}`) }))}</p>`}
<p>${t(msg('check.summary', tally(run.results)))}</p>
${byGroup(run).map(([group, results]) => html`<h2>${t(msg(`check.group.${group}`))}</h2>
<table><thead><tr>${headings}</tr></thead><tbody>${results.map(row)}</tbody></table>`)}`)
}
