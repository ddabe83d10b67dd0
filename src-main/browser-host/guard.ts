import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** Refuses another site's page, and a foreign name that was made to point at this machine. */
export function isOwnOrigin({ headers, socket }: IncomingMessage): boolean {
  const hosts = [`127.0.0.1:${socket.localPort}`, `localhost:${socket.localPort}`]
  const { host = '', origin } = headers
  return hosts.includes(host) && (origin === undefined || origin === `http://${host}`)
}

export function hasToken(url: URL, token: string): boolean {
  const given = Buffer.from(url.searchParams.get('token') ?? '')
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
}
