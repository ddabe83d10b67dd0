export type TransferType = 'isochronous' | 'interrupt' | 'control' | 'bulk'

/** `gone`: the device did not answer, as when it has left. `unfinished`: the capture does not have its end. */
export type TransferStatus = 'ok' | 'stalled' | 'cancelled' | 'gone' | 'failed' | 'unfinished'

export interface Setup {
  readonly requestType: number
  readonly request: number
  readonly value: number
  readonly index: number
  readonly length: number
}

export interface UsbTransfer {
  /** From the start of the capture: when the host began it, or for `in` on a data endpoint, when it ended. */
  readonly atMs: number
  readonly endMs: number
  readonly bus: number
  readonly address: number
  /** From 0 to 15, without the direction's bit. */
  readonly endpoint: number
  readonly type: TransferType
  readonly direction: 'in' | 'out'
  readonly setup?: Setup
  readonly data: Uint8Array
  /** How much of the data the recorder left out. */
  readonly missingBytes: number
  readonly status: TransferStatus
  /** USBPcap makes up the descriptor reads of devices that were there before it started. */
  readonly isInjected: boolean
  /** False where the file has no time for it. Its times are then those of the transfer before. */
  readonly isTimed: boolean
}

/** Half of a transfer, as the recorders write them. Old USBPcap gives a control transfer's data a record of its own. */
export interface UsbEvent extends Omit<UsbTransfer, 'endMs'> {
  readonly phase: 'submit' | 'data' | 'complete'
  /** The same in both halves, and used again afterwards. */
  readonly id: string
}

/** A transfer whose end has not come after this many others is given as unfinished, which bounds the memory. */
const MOST_WAITING = 1024

export function readSetup(view: DataView, at: number): Setup {
  return {
    requestType: view.getUint8(at),
    request: view.getUint8(at + 1),
    value: view.getUint16(at + 2, true),
    index: view.getUint16(at + 4, true),
    length: view.getUint16(at + 6, true),
  }
}

/** With what the recorder left out. */
export function wholeLength({ data, missingBytes }: Pick<UsbTransfer, 'data' | 'missingBytes'>): number {
  return data.length + missingBytes
}

type Draft = { -readonly [Key in keyof UsbTransfer]: UsbTransfer[Key] }

function draftOf(event: UsbEvent, atMs: number, status: TransferStatus): Draft {
  const { bus, address, endpoint, type, setup, data, missingBytes, isInjected, isTimed } = event
  const direction = setup ? (setup.requestType & 0x80 ? 'in' : 'out') : event.direction
  const endMs = atMs
  return {
    atMs,
    endMs,
    bus,
    address,
    endpoint,
    type,
    direction,
    setup,
    data,
    missingBytes,
    status,
    isInjected,
    isTimed,
  }
}

/** Joins the halves, and gives the transfers in order of time. */
export function* transfersOf(events: Iterable<UsbEvent>): Generator<UsbTransfer> {
  const open = new Map<string, Draft>()
  const waiting: { key: string; draft: Draft }[] = []
  let startMs: number | undefined
  let nowMs = 0
  for (const event of events) {
    if (event.isTimed) startMs ??= event.atMs
    // Records from several processors or buses can be a little out of order.
    if (event.isTimed) nowMs = Math.max(nowMs, Math.round((event.atMs - (startMs ?? 0)) * 1000) / 1000)
    const key = `${event.bus}.${event.id}`
    const begun = open.get(key)
    if (event.type !== 'control' && event.direction === 'in') {
      if (event.phase === 'complete') waiting.push({ key, draft: draftOf(event, nowMs, event.status) })
    } else if (event.phase === 'submit') {
      const draft = draftOf(event, nowMs, 'unfinished')
      open.set(key, draft)
      waiting.push({ key, draft })
    } else if (begun) {
      begun.endMs = nowMs
      if (wholeLength(event) > 0 && wholeLength(begun) === 0) {
        begun.data = event.data
        begun.missingBytes = event.missingBytes
      }
      if (event.phase === 'complete') {
        begun.status = event.status
        open.delete(key)
      }
    }

    for (let first = waiting[0]; first; first = waiting[0]) {
      if (open.get(first.key) === first.draft) {
        if (waiting.length <= MOST_WAITING) break
        open.delete(first.key)
      }
      waiting.shift()
      yield first.draft
    }
  }
  for (const { draft } of waiting) yield draft
}
