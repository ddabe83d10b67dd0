import { reportRow, type ReportProtocol } from '../commands/hid/protocol'
import { Refusal } from '../support/errors'
import { hexByte, hexId } from '../support/hex'
import { msg, type Message } from '../support/messages/message'
import type { Dialect } from './dialect'
import type { Model } from './model'
import { MODELS } from './registry'

/** Nothing for a model without HID, or whose reports only carry its serial commands. */
export function findReportProtocol({ hid }: Model): ReportProtocol | undefined {
  return hid?.protocol.kind === 'reports' ? hid.protocol : undefined
}

function noReports({ name }: Model): Message {
  return msg('hid.noReports', { model: name })
}

export function reportProtocolOf(model: Model): ReportProtocol {
  const protocol = findReportProtocol(model)
  if (protocol) return protocol
  throw new Refusal(noReports(model))
}

/** Why the display would not take this feature report, if it would not. */
export function reportFault(model: Model, report: Uint8Array): Message | undefined {
  const protocol = findReportProtocol(model)
  if (!protocol) return noReports(model)
  const id = report[0] ?? 0
  const expected = reportRow(protocol, id)?.length
  if (expected === undefined) return unknownReport(protocol, id)
  const actual = report.length - 1
  return actual === expected ? undefined : msg('hid.wrongLength', { id, expected, actual })
}

export function unknownReport({ reports }: ReportProtocol, id: number): Message {
  return msg('hid.unknownReport', { id, known: reports.map((report) => hexByte(report.id)).join(', ') })
}

/** No manual gives times for HID, but the EEPROM is the same as for the serial command. */
export function reportPauseMs(dialect: Dialect, report: Uint8Array): number {
  const action = findReportProtocol(dialect.model)?.storedAction(report)
  return action && dialect.can(action) ? dialect.encode(action).pauseMs : 0
}

/** Opens only the displays to the person at the desk; node-hid's own example opens every input device to everyone. */
export function udevRules(): string {
  return MODELS.flatMap(({ hid }) => hid ?? [])
    .map(
      ({ vendorId, productId }) =>
        `SUBSYSTEM=="hidraw", ATTRS{idVendor}=="${hexId(vendorId)}", ATTRS{idProduct}=="${hexId(productId)}", TAG+="uaccess"`,
    )
    .join('\n')
}
