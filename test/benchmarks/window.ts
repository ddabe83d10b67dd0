import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from '@playwright/test'
import { SANDBOX_FLAGS, findElectron } from '../../build/scripts/setup.js'
import { PROJECT } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { median, percentile } from './statistics'

const LAUNCHES = 25
const SETTLE_MS = 2000
const IDLE_MS = 20_000
const KEYS = 200
const EMPTY_WINDOW = join(PROJECT, 'test/benchmarks/empty-window')

/** The status fields, from the state on, of every process in a group. */
function processesOf(group) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ')
      return Number(fields[2]) === group ? [{ pid, ticks: Number(fields[11]) + Number(fields[12]) }] : []
    } catch {
      return []
    }
  })
}

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0)
const ticksOf = (group) => total(processesOf(group).map(({ ticks }) => ticks))
/** Proportional set size, so that what the processes share is counted once. */
const megabytesOf = (group) =>
  total(
    processesOf(group).map(({ pid }) =>
      Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]),
    ),
  ) / 1024

/** Nothing attaches to the app until it has started and settled, so the measuring costs it nothing. */
async function withApp(electron, folder, home, work) {
  const startedAt = performance.timeOrigin + performance.now()
  const child = spawn(electron, [folder, ...SANDBOX_FLAGS, '--remote-debugging-port=0'], {
    detached: true,
    env: { ...process.env, POLEDISPLAY_HOME: home },
  })
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  try {
    await sleep(SETTLE_MS)
    const attach = async () =>
      (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts()[0].pages()[0]
    return await work({ group: child.pid, startedAt, attach })
  } finally {
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
  }
}

/** The product's page is blank until the editor is mounted and focused, so its first content is the editor taking typing. */
async function launchFigures({ group, startedAt, attach }) {
  const megabytes = megabytesOf(group)
  const page = await attach()
  const paintedAt = await page.evaluate(
    'performance.timeOrigin + performance.getEntriesByName("first-contentful-paint")[0].startTime',
  )
  return { ms: paintedAt - startedAt, megabytes }
}

// From the key's own time stamp to the end of the frame in which the preview's new dots are painted.
const KEY_TIMER = `
  window.latencies = []
  let pressedAt
  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), true)
  new MutationObserver(() => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => latencies.push(performance.now() - pressedAt)
    port2.postMessage(0)
  })).observe(document.querySelector('[data-testid=preview]'), { attributeFilter: ['data-dots'] })`

async function restAndTyping({ group, attach }) {
  await sleep(SETTLE_MS)
  const before = ticksOf(group)
  await sleep(IDLE_MS)
  const idlePercent = (((ticksOf(group) - before) * 10) / IDLE_MS) * 100

  const page = await attach()
  await page.evaluate(KEY_TIMER)
  const keys = [...'FreshBreadAndCoffee', ...Array(19).fill('Backspace')]
  for (let index = 0; index < KEYS; index++) {
    await page.keyboard.press(keys[index % keys.length])
    // Out of step with the screen's refresh, as a typist is.
    await sleep(90 + (index % 17))
  }
  const latencies = await page.evaluate('latencies')
  return {
    idlePercent,
    keyMs: percentile(latencies, 0.95),
    keyMedianMs: median(latencies),
    keys: latencies.length,
  }
}

/** Linux only. The two apps are launched in turn, after one launch each that warms the caches. */
export async function measureWindow() {
  const electron = await findElectron()
  const folder = scratchFolder()
  const launches = { product: [], empty: [] }
  for (let turn = 0; turn <= LAUNCHES; turn++) {
    for (const [name, path] of [
      ['product', PROJECT],
      ['empty', EMPTY_WINDOW],
    ]) {
      const figures = await withApp(electron, path, folder.pathOf(name), launchFigures)
      if (turn > 0) launches[name].push(figures)
    }
  }
  const inUse = await withApp(electron, PROJECT, folder.pathOf('product'), restAndTyping)
  folder.remove()
  const typical = (runs) => ({
    ms: median(runs.map(({ ms }) => ms)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  })
  return { product: typical(launches.product), empty: typical(launches.empty), ...inUse }
}
