import { LONGEST_WAIT_MS, MOST_RECIPE_STEPS, MOST_STEP_BYTES, type RecipeStep } from '../devices/recipe'
import { DEFAULT_LINE, sameLine, type LineSettings } from '../display/line-settings'
import type { UsbMode } from '../profile/profile'
import { spacedHex } from '../support/hex'
import { settingsRequestOf } from '../captures/usb/adapter-requests'
import type { UsbIdentity } from '../captures/usb/descriptors'
import { payloadOf, type Payload } from '../captures/usb/payload'
import { wholeLength, type UsbTransfer } from '../captures/usb/transfer'

/** What programs asked of one device, leaving out the system's own housekeeping. */
export interface Requests {
  readonly steps: readonly RecipeStep[]
  /** The mode that its first write suits; none where it was sent nothing. */
  readonly mode?: UsbMode
  readonly bytesSent: number
  readonly lastWriteMs: number
  /** Why the steps would not do what the capture did. */
  readonly flaw?: 'large' | 'cutShort' | 'unsupported'
}

/**
 * More than a whole project. POSUA's 224 user characters, five layers and greeting are under 3 KB as serial commands.
 * As reports they are over 6 KB, since each character is first asked for with a report as long as the one that writes it.
 */
const FIRMWARE_BYTES: Readonly<Record<UsbMode, number>> = { cdc: 4096, hid: 8192 }
const REQUEST_KIND = 0x60
const VENDOR_REQUEST = 0x40
/** A shorter gap is only the host's own pace. */
const SHORTEST_WAIT_MS = 5

function isWrite({ setup, direction }: UsbTransfer, payload: Payload | undefined): boolean {
  const isVendors = ((setup?.requestType ?? 0) & REQUEST_KIND) === VENDOR_REQUEST
  return direction === 'out' && (payload !== undefined || isVendors)
}

/** Nothing where a recipe has no such step. What a read gave is the first display's own, and is not kept. */
function stepOf({ setup }: UsbTransfer, payload: Payload | undefined): RecipeStep | undefined {
  if (payload?.kind === 'serial-out') return { serial: spacedHex(payload.bytes).toLowerCase() }
  if (!setup || !payload || !('isFeature' in payload) || !payload.isFeature) return undefined
  if (payload.kind === 'set-report') return { report: spacedHex(payload.bytes).toLowerCase() }
  const id = setup.value & 0xff
  // A report without an id is given 0 for one.
  return { read: id, length: Math.min(setup.length + Number(id === 0), MOST_STEP_BYTES) || 1 }
}

/** Of the writes that failed, only the first after the last answer can have made the display restart. */
function effective<Item extends { transfer: UsbTransfer }>(items: readonly Item[]): Item[] {
  const isAnswered = ({ transfer }: Item): boolean => transfer.status === 'ok'
  const firstUnanswered = items[items.findLastIndex(isAnswered) + 1]
  const kept = items.filter((item) => isAnswered(item) || item === firstUnanswered)
  // Reads after the last write only find that the display has gone.
  return kept.slice(0, kept.findLastIndex(({ transfer }) => transfer.direction === 'out') + 1)
}

export function requestsIn(device: UsbIdentity, transfers: Iterable<UsbTransfer>): Requests {
  const found: { transfer: UsbTransfer; step: RecipeStep; line: LineSettings }[] = []
  let line = DEFAULT_LINE
  let mode: UsbMode | undefined
  let bytesSent = 0
  let lastWriteMs = 0
  let flaw: Requests['flaw']
  for (const transfer of transfers) {
    const payload = payloadOf(transfer)
    const settings = settingsRequestOf(transfer, device)?.settings
    if (settings) line = { baud: settings.baud ?? line.baud, parity: settings.parity ?? line.parity }
    const step = stepOf(transfer, payload)
    if (isWrite(transfer, payload)) {
      bytesSent += wholeLength(transfer)
      lastWriteMs = transfer.atMs
      if (step) mode ??= 'serial' in step ? 'cdc' : 'hid'
      if (!step || 'serial' in step !== (mode === 'cdc')) flaw ??= 'unsupported'
      if (transfer.data.length >= MOST_STEP_BYTES) flaw = 'large'
      if (transfer.missingBytes > 0) flaw ??= 'cutShort'
    }
    if (bytesSent >= FIRMWARE_BYTES[mode ?? 'cdc'] || found.length >= MOST_RECIPE_STEPS) flaw = 'large'
    else if (step) found.push({ transfer, step, line })
  }

  const steps = effective(found).map(({ transfer, step, line }, index, all): RecipeStep => {
    const gapMs = Math.ceil((all[index + 1]?.transfer.atMs ?? 0) - transfer.endMs)
    const changesLine = 'serial' in step && !sameLine(line, all[index - 1]?.line ?? DEFAULT_LINE)
    return {
      ...step,
      ...(changesLine && { line }),
      ...(gapMs >= SHORTEST_WAIT_MS && { waitMs: Math.min(gapMs, LONGEST_WAIT_MS) }),
    }
  })
  return { steps, mode, bytesSent, lastWriteMs, flaw }
}
