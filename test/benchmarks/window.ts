import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from '@playwright/test'
import { SANDBOX_FLAGS, findElectron } from '../../build/scripts/setup.js'
import { now, pollFor } from '../../src-main/support/time'
import { PROJECT } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { median, percentile } from './statistics'

const LAUNCHES = 15
const SETTLE_MS = 2000
const IDLE_TURNS = 3
const IDLE_MS = 10_000
const TYPING_TURNS = 4
/** Two letters too long, so that the note about it comes and goes. */
const TEXT = 'FreshBreadAndCoffee$10'
const KEYS = Array(3)
  .fill([...TEXT, ...Array(TEXT.length).fill('Backspace')])
  .flat()
const LAUNCH_PROBE = join(PROJECT, 'test/benchmarks/launch-probe.cjs')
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
  const startedAt = Date.now()
  const child = spawn(electron, ['-r', LAUNCH_PROBE, folder, ...SANDBOX_FLAGS, '--remote-debugging-port=0'], {
    detached: true,
    env: { ...process.env, POLEDISPLAY_HOME: home },
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  try {
    const readyAt = await pollFor(async () => /ready at (\d+)\n/.exec(log)?.[1], 100, now() + 30_000)
    if (!readyAt) throw new Error(`The window did not get ready: ${log}`)
    await sleep(SETTLE_MS)
    const attach = async () =>
      (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts()[0].pages()[0]
    return await work({ group: child.pid, launchMs: readyAt - startedAt, attach })
  } finally {
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
  }
}

/** Runs in the page. A key's time ends with the last frame in which the key changed anything, on a canvas or in the DOM. */
const KEY_TIMER = `
  window.keys = []
  function noteChange(where) {
    const key = keys.at(-1)
    if (!key) return
    key.changed[where] = true
    if (key.awaitsFrame) return
    key.awaitsFrame = true
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => Object.assign(key, { ms: performance.now() - key.pressedAt, awaitsFrame: false })
      port2.postMessage(0)
    })
  }
  addEventListener('keydown', (event) => keys.push({ pressedAt: event.timeStamp, changed: {} }), true)
  addEventListener('input', () => noteChange('box'), true)
  new MutationObserver(() => {
    noteChange('page')
    if (document.querySelector('[role=alert]')) noteChange('note')
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true })
  const { fill } = CanvasRenderingContext2D.prototype
  CanvasRenderingContext2D.prototype.fill = function () {
    noteChange('dots')
    fill.call(this)
  }`

async function timeKeys({ attach }) {
  const page = await attach()
  await page.evaluate(KEY_TIMER)
  for (const [index, key] of KEYS.entries()) {
    await page.keyboard.press(key)
    // Out of step with the screen's refresh, as a typist is.
    await sleep(90 + (index % 17))
  }
  return page.evaluate('keys')
}

async function idlePercentOf({ group }) {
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
  const { product, other } = await inTurns(EMPTY_WINDOW, LAUNCHES + 1, ({ group, launchMs }) => ({
    ms: launchMs,
    megabytes: megabytesOf(group),
  }))
  const typical = ([, ...runs]) => ({
    ms: median(runs.map(({ ms }) => ms)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  })
  return { product: typical(product), empty: typical(other) }
}

export async function measureKeyPress() {
  // A new data folder each turn, so that no draft is restored.
  const { product, other } = await inTurns(TEXT_BOX_WINDOW, TYPING_TURNS, timeKeys, String)
  const keys = product.flat()
  const shareThatChanged = (part) => keys.filter(({ changed }) => changed[part]).length / keys.length
  // Only the letters that do not fit change no dot.
  if (shareThatChanged('page') < 1 || shareThatChanged('dots') < 0.9 || shareThatChanged('note') === 0)
    throw new Error('Not every key reached the preview, the count and the notes.')
  function spread(turns) {
    const times = turns.flat().map(({ ms }) => ms)
    return { p95: percentile(times, 0.95), median: median(times) }
  }
  return { product: spread(product), textBox: spread(other) }
}

/** Most of it is the text cursor's blinking, which any text box has. */
export async function measureIdle() {
  const { product, other } = await inTurns(TEXT_BOX_WINDOW, IDLE_TURNS, idlePercentOf)
  return { product: median(product), textBox: median(other) }
}
