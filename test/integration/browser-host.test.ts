import { request } from 'node:http'
import { parse, stringify } from 'devalue'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startCli } from '../support/cli'
import { scratchFolder } from '../support/scratch'

const folder = scratchFolder()
let server, url

beforeAll(async () => {
  server = startCli(folder.path, ['serve', '--json'])
  url = new URL(JSON.parse(await server.waitFor('stdout', /.*\n/)).url)
})
afterAll(async () => {
  server.child.kill()
  await server.finished
  folder.remove()
})

/** Always to the test's own server; only the headers say otherwise. */
function ask(path, headers = {}, body = undefined) {
  return new Promise((resolve, reject) => {
    request(
      { host: '127.0.0.1', port: url.port, path, headers, method: body ? 'POST' : 'GET' },
      async (response) => {
        resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() })
      },
    )
      .on('error', reject)
      .end(body)
  })
}

const LOAD = stringify({ name: 'session.load' })

test('prints a loopback address with a long token, which opens the page and the contract', async () => {
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/)
  expect((await ask(`/${url.search}`)).text).toContain('<title>Pole Display Studio</title>')
  expect(parse((await ask(`/call${url.search}`, { origin: url.origin }, LOAD)).text)).toMatchObject({
    ok: true,
  })
})

test.each(['', '?token=', `?token=${'x'.repeat(32)}`])('refuses the token "%s"', async (search) => {
  const answers = await Promise.all([
    ask(`/${search}`),
    ask(`/events${search}`),
    ask(`/call${search}`, {}, LOAD),
  ])
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 401])
})

test.each([
  { origin: 'https://shop.example' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { host: 'shop.example' },
])('refuses %j even with the token', async (headers) =>
  expect((await ask(`/call${url.search}`, headers, LOAD)).status).toBe(403),
)

test('answers a broken call with an error, and carries on', async () => {
  expect((await ask(`/call${url.search}`, {}, '{oops')).status).toBe(400)
  expect((await ask(`/${url.search}`)).status).toBe(200)
})
