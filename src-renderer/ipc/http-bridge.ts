import { parse, stringify } from 'devalue'
import { msg } from '../../shared/support/messages/message'
import type { AppEvent, Bridge, Reply } from '../../shared/ipc/contract'

const UNREACHABLE: Reply = { ok: false, refused: false, reasons: [msg('api.unreachable')] }

/** The contract over the browser host's HTTP. The page's own address carries the token. */
export async function openHttpBridge(): Promise<Bridge> {
  const events = new EventSource(`events${location.search}`)
  await new Promise((resolve) => (events.onopen = events.onerror = resolve))
  return {
    async call(name, input) {
      const response = await fetch(`call${location.search}`, {
        method: 'POST',
        body: stringify({ name, input }),
      }).catch(() => undefined)
      return response?.ok ? (parse(await response.text()) as Reply) : UNREACHABLE
    },
    listen(listener) {
      events.onmessage = ({ data }: MessageEvent<string>) => listener(parse(data) as AppEvent)
    },
  }
}
