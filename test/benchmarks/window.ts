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
const TYPING_TURNS = 6
const KEYS_IN_A_TURN = 114
const EMPTY_WINDOW = join(PROJECT, 'test/benchmarks/empty-window')
const TEXT_BOX_WINDOW = join(PROJECT, 'test/benchmarks/text-box-window')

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

// From the key's own time stamp to the end of the frame that shows it. A preview must have its new dots in that frame.
const KEY_TIMER = `
  window.latencies = []
  const pens = [...document.querySelectorAll('[data-testid=preview] canvas')].map((tile) => tile.getContext('2d'))
  let pressedAt, isPainted
  for (const pen of pens) {
    const put = pen.putImageData.bind(pen)
    pen.putImageData = (picture, x, y) => { isPainted = true; put(picture, x, y) }
  }
  addEventListener('keydown', (event) => {
    pressedAt = event.timeStamp
    isPainted = pens.length === 0
  }, true)
  addEventListener('input', () => requestAnimationFrame(() => {
    if (!isPainted) return
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => latencies.push(performance.now() - pressedAt)
    port2.postMessage(0)
  }), true)`

async function keyLatencies({ attach }) {
  await sleep(SETTLE_MS)
  const page = await attach()
  await page.evaluate(KEY_TIMER)
  const keys = [...'FreshBreadAndCoffee', ...Array(19).fill('Backspace')]
  for (let index = 0; index < KEYS_IN_A_TURN; index++) {
    await page.keyboard.press(keys[index % keys.length])
    // Out of step with the screen's refresh, as a typist is.
    await sleep(90 + (index % 17))
  }
  const latencies = await page.evaluate('latencies')
  if (latencies.length !== KEYS_IN_A_TURN)
    throw new Error(
      `Only ${latencies.length} of ${KEYS_IN_A_TURN} keys were painted in the frame that followed.`,
    )
  return latencies
}

async function idlePercentOf({ group }) {
  await sleep(SETTLE_MS)
  const before = ticksOf(group)
  await sleep(IDLE_MS)
  return (((ticksOf(group) - before) * 10) / IDLE_MS) * 100
}

/** Runs the product and another app in turn, so that the host's changing speed meets both alike. */
async function inTurns(other, turns, work, homeOf = () => '') {
  const electron = await findElectron()
  const folder = scratchFolder()
  const figures = { product: [], other: [] }
  for (let turn = 0; turn < turns; turn++) {
    figures.product.push(await withApp(electron, PROJECT, folder.pathOf(`product${homeOf(turn)}`), work))
    figures.other.push(await withApp(electron, other, folder.pathOf(`other${homeOf(turn)}`), work))
  }
  folder.remove()
  return figures
}

/** Linux only, as are the others. The first launch of each app only warms the caches. */
export async function measureLaunch() {
  const { product, other } = await inTurns(EMPTY_WINDOW, LAUNCHES + 1, launchFigures)
  const typical = ([, ...runs]) => ({
    ms: median(runs.map(({ ms }) => ms)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  })
  return { product: typical(product), empty: typical(other) }
}

export async function measureKeyPress() {
  // A new data folder each turn: typed over a restored draft, the first key might change no dot.
  const { product, other } = await inTurns(TEXT_BOX_WINDOW, TYPING_TURNS, keyLatencies, String)
  const spread = (turns) => ({ p95: percentile(turns.flat(), 0.95), median: median(turns.flat()) })
  return { product: spread(product), textBox: spread(other) }
}

/** Most of it is the text cursor's blinking, which any text box has. */
export async function measureRest() {
  const { product, other } = await inTurns(TEXT_BOX_WINDOW, 1, idlePercentOf)
  return { product: product[0], textBox: other[0] }
}
