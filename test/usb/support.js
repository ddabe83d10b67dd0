import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, chownSync, mkdtempSync, writeFileSync } from 'node:fs'
import { get, request } from 'node:http'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { parse, stringify } from 'devalue'
import { until } from './stand-ins/usb-device.js'

export const POSUA = 'posua-lpos-vfd'
/** Someone without root's rights. */
export const USER = 1500

/** The made-up bytes by which a stand-in switches, unless it is given others. */
export const RECIPE = {
  format: 'poledisplay-usb-recipe',
  version: 1,
  name: 'The stand-in',
  model: POSUA,
  toCdc: { steps: [{ report: '02 aa 55 cd' }] },
  toHid: { steps: [{ serial: '1b aa 55 1d' }] },
}

/** The window's call that shows text. */
export function showing(port, line, extras = {}) {
  const profile = { format: 'poledisplay-profile', version: 1, model: POSUA, screen: [line] }
  const connection = { port, line: { baud: 9600, parity: 'none' } }
  return ['device.run', { task: port, connection, job: { kind: 'show', profile }, ...extras }]
}

/** Only the guest's copy of these folders changes. */
function openToEveryone(folder) {
  chmodSync(folder, 0o755)
  if (folder !== '/') openToEveryone(dirname(folder))
}

/** What one test works with. Each has an empty bus and a data folder of its own. */
class Desk {
  folder = mkdtempSync('/run/desk-')
  #devices = []
  #children = []
  // Waits do not keep the process alive, so that one that is in vain ends with its test.
  #keepAlive = setInterval(() => undefined, 60_000)

  /** Plugs a stand-in in, and waits until it can be opened. */
  async plug(device) {
    this.#devices.push(device)
    await device.plug()
    await device.file()
    return device
  }

  write(name, content) {
    const path = join(this.folder, name)
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content))
    return path
  }

  profile(content, model = POSUA) {
    return this.write('profile.json', { format: 'poledisplay-profile', version: 1, model, ...content })
  }

  startProgram(program, args, options = {}) {
    const child = spawn(program, args, { env: { ...process.env, POLEDISPLAY_HOME: this.folder }, ...options })
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (output[stream] += chunk))
    const finished = once(child, 'close').then(([code]) => ({ code, ...output }))
    this.#children.push(child)
    return { child, finished, waitFor: (stream, pattern) => until(() => pattern.exec(output[stream])) }
  }

  /** Starts the built command. Each start takes seconds here. */
  start(args, { asUser = false } = {}) {
    if (asUser) {
      for (const folder of [process.cwd(), dirname(process.execPath)]) openToEveryone(folder)
      chownSync(this.folder, USER, USER)
    }
    const who = asUser ? { uid: USER, gid: USER } : {}
    return this.startProgram(process.execPath, ['dist/main/cli.cjs', ...args], who)
  }

  /** Runs the command with --json and checks its exit code. Gives the JSON value and standard error. */
  async run(args, { exit = 0, ...options } = {}) {
    const { code, stdout, stderr } = await this.start([...args, '--json'], options).finished
    assert.equal(code, exit, `"${args.join(' ')}" ended with ${code}:\n${stdout}${stderr}`)
    return { json: JSON.parse(stdout), stderr }
  }

  /** Starts `serve`, and gives the window's way to call it and to wait for its events. */
  async serve() {
    const server = this.start(['serve'])
    const [url] = await server.waitFor('stdout', /http\S+(?=\n)/)
    const address = (path) => url.replace('/?', `/${path}?`)
    const [stream] = await once(get(address('events')), 'response')
    let received = ''
    stream.on('data', (chunk) => (received += chunk)).on('error', () => undefined)
    const events = () => [...received.matchAll(/^data: (.*)\n/gm)].map(([, data]) => parse(data))
    return {
      ...server,
      event: async (name) => (await until(() => events().find((event) => event.name === name))).payload,
      async call(name, input) {
        const [response] = await once(
          request(address('call'), { method: 'POST' }).end(stringify({ name, input })),
          'response',
        )
        const reply = parse(await text(response))
        assert.ok(reply.ok, JSON.stringify(reply))
        return reply.value
      },
    }
  }

  async clear() {
    for (const child of this.#children) child.kill('SIGKILL')
    for (const device of this.#devices) {
      await device.restarted
      await device.unplug()
    }
    clearInterval(this.#keepAlive)
  }
}

export function usbTest(name, body) {
  test(name, { timeout: 240_000 }, (context) => {
    const desk = new Desk()
    context.after(() => desk.clear())
    return body(desk)
  })
}
