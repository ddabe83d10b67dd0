import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { parse, stringify } from 'devalue'
import sirv from 'sirv'
import { msg } from '../../shared/support/messages/message'
import { Refusal, errorText } from '../../shared/support/errors'
import type { Api } from '../api/api'
import { hasToken, isOwnOrigin } from './guard'

/** The largest capture, in Base64, with room to spare. */
const LARGEST_CALL = 80 * 1024 * 1024

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
}

export interface BrowserHost {
  /** With the token. */
  readonly url: string
  close(): Promise<void>
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`)
}

async function answerCall(api: Api, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!(Number(request.headers['content-length']) <= LARGEST_CALL))
    return refuse(response, 413, 'The call is too large.')
  const chunks: Buffer[] = []
  for await (const chunk of request) chunks.push(chunk as Buffer)
  const { name, input } = parse(Buffer.concat(chunks).toString()) as { name: unknown; input: unknown }
  const reply = stringify(await api.call(name, input))
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(reply)
}

function streamEvents(api: Api, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
  response.on(
    'close',
    api.events.subscribe((event) => response.write(`data: ${stringify(event)}\n\n`)),
  )
}

/** Carries the contract to the same renderer in a browser, on this machine only. */
export async function startBrowserHost(api: Api, rendererDirectory: string, port = 0): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url')
  const serveFile = sirv(rendererDirectory)

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value)
    if (!isOwnOrigin(request))
      return refuse(response, 403, 'Only this machine’s own page may use this address.')
    const url = new URL(request.url ?? '/', 'http://127.0.0.1')
    // The program's scripts and styles are no secret, and a page cannot add the token to them.
    if (url.pathname.startsWith('/assets/')) return serveFile(request, response)
    if (!hasToken(url, token))
      return refuse(response, 401, 'Open the whole address that "poledisplay serve" printed, with its token.')
    if (url.pathname === '/events') return streamEvents(api, response)
    if (url.pathname === '/call' && request.method === 'POST') return answerCall(api, request, response)
    serveFile(request, response)
  }

  const server = createServer((request, response) => {
    route(request, response).catch(() => refuse(response, 400, 'The request could not be read.'))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new Refusal(msg('serve.cannotListen', { port: String(port), detail: errorText(error) }))
  })
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await api.close()
    },
  }
}
