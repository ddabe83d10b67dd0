import { reportRow, type ReportProtocol, type StreamProtocol } from '../../../shared/commands/hid/protocol'
import { unknownReport } from '../../../shared/models/hid'
import { DeviceFault, Refusal } from '../../../shared/support/errors'
import { spacedHex } from '../../../shared/support/hex'
import { msg } from '../../../shared/support/messages/message'
import { now, pollFor, sleepUntil } from '../../support/time'
import { STALL_MS, callDriver } from '../deadline'
import type { Link } from '../link'
import type { HidHandle } from './hid-driver'

const ANSWER_MS = 1000
const ASK_AGAIN_MS = 20
/** hidapi wants an id before each report, and sends none for this one. */
const NO_REPORT_ID = 0

function usbLink(port: string, handle: Pick<HidHandle, 'close'>, write: Link['write']): Link {
  return {
    write,
    // USB has no connection settings.
    setLine: () => Promise.resolve(),
    close: () => callDriver(port, () => handle.close()).catch(() => undefined),
  }
}

/** Each write is one feature report. The count written is not checked, since Windows pads reports. */
export function featureLink(
  port: string,
  protocol: ReportProtocol,
  handle: Omit<HidHandle, 'write' | 'read'>,
): Link {
  // Windows fails a read into a buffer that is shorter than the longest report.
  const bufferLength = 1 + Math.max(...protocol.reports.map(({ length }) => length))

  async function read(id: number, length?: number): Promise<Uint8Array> {
    if (length) return callDriver(port, () => handle.getFeatureReport(id, Math.max(length, bufferLength)))
    const row = reportRow(protocol, id)
    if (!row) throw new Refusal(unknownReport(protocol, id))
    const expected = 1 + row.length
    const report = await callDriver(port, () => handle.getFeatureReport(id, bufferLength))
    if (report.length >= expected) return Uint8Array.from(report.subarray(0, expected))
    throw new DeviceFault(msg('hid.shortAnswer', { id, expected, actual: report.length }))
  }

  async function write(report: Uint8Array): Promise<void> {
    await callDriver(port, () => handle.sendFeatureReport(Buffer.from(report)))
  }

  return { ...usbLink(port, handle, write), features: { protocol, read } }
}

/** Each write is serial bytes, which go out a report at a time as the display is ready for them. */
export function streamLink(port: string, protocol: StreamProtocol, handle: HidHandle): Link {
  const usableAt = now() + protocol.openingMs
  let answer: Uint8Array | undefined

  async function isReadyAfter(report: Uint8Array): Promise<true | undefined> {
    await callDriver(port, () => handle.write(Buffer.of(NO_REPORT_ID, ...report)))
    answer = await callDriver(port, () => handle.read(ANSWER_MS))
    return (answer && protocol.isReady(answer)) || undefined
  }

  return usbLink(port, handle, async (bytes) => {
    await sleepUntil(usableAt)
    for (const report of protocol.wrap(bytes)) {
      // A busy display may have taken the bytes, so it is asked again, never sent them again.
      const isReady =
        (await isReadyAfter(report)) ??
        (await pollFor(() => isReadyAfter(protocol.statusRequest), ASK_AGAIN_MS, now() + STALL_MS))
      if (!isReady)
        throw new DeviceFault(
          msg('hid.staysBusy', { port, answer: spacedHex(answer?.subarray(0, 4) ?? []) || '–' }),
        )
    }
  })
}
