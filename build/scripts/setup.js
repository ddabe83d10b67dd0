// Plain JavaScript with no dependencies: this runs on a fresh clone, before anything is installed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, statSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..')

/** Chromium refuses to start as root with its sandbox on. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])
const DOWNLOAD_TIMEOUT_MS = 600_000
const PARENT_CHECK_MS = 250

/** On Windows and macOS a browser is not on the path. */
const INSTALLED_BROWSERS = [
  `${process.env.ProgramFiles}/Google/Chrome/Application/chrome.exe`,
  `${process.env['ProgramFiles(x86)']}/Microsoft/Edge/Application/msedge.exe`,
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
]

// npm passes a signal only to the shell that it runs a script in, and some shells die without passing it on.
if (process.env.npm_lifecycle_event) {
  const shell = process.ppid
  setInterval(() => process.ppid !== shell && process.kill(process.pid), PARENT_CHECK_MS).unref()
}

/**
 * Waits for a child's exit code. If this script is told to stop, it tells the child and ends after it.
 * @param {import('node:child_process').ChildProcess} child
 * @returns {Promise<number>}
 */
async function attend(child) {
  let stopped = false
  /** @param {NodeJS.Signals} signal */
  function stop(signal) {
    if (!stopped) child.kill(signal)
    stopped = true
  }
  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  const [code] = await once(child, 'exit').catch(() => [1])
  if (stopped) process.exit(code ?? 130)
  for (const signal of STOP_SIGNALS) process.off(signal, stop)
  return code ?? 1
}

/**
 * Runs a command, and gives its exit code.
 * @param {readonly string[]} command
 * @returns {Promise<number>}
 */
export function run([program = '', ...args], cwd = ROOT) {
  if (process.platform !== 'win32' || !['npm', 'npx'].includes(program))
    return attend(spawn(program, args, { cwd, stdio: 'inherit' }))
  // On Windows these two are batch files, which only a shell starts, and Node quotes nothing for a shell.
  const line = [program, ...args.map((argument) => `"${argument}"`)].join(' ')
  return attend(spawn(line, { cwd, stdio: 'inherit', shell: true }))
}

/** @param {readonly string[]} args */
async function npm(...args) {
  // An npm that runs this script hands down its own options, which may point anywhere but here.
  const here = ['--prefix=.', '--global=false', '--location=project', '--dry-run=false']
  const code = await run(['npm', ...args, ...here])
  if (code !== 0) process.exit(code)
}

/** No dependency needs its install script: the native modules come prebuilt. */
export async function install() {
  await npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error')
}

export async function build() {
  await npm('run', '--silent', 'build')
}

export async function installAndBuild() {
  const installed = statSync(join(ROOT, 'node_modules/.package-lock.json'), { throwIfNoEntry: false })
  const isCurrent = installed && installed.mtimeMs >= statSync(join(ROOT, 'package-lock.json')).mtimeMs
  if (!isCurrent || !canBuild()) await install()
  await build()
}

/** @returns {boolean} */
export function canBuild() {
  return existsSync(join(ROOT, 'node_modules/vite'))
}

/**
 * @param {readonly string[]} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/**
 * Electron's runtime, which its package downloads on first use.
 * @returns {Promise<string | undefined>}
 */
export async function findElectron() {
  /** @param {readonly string[]} args */
  const node = (...args) =>
    spawn(process.execPath, args, {
      cwd: ROOT,
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: DOWNLOAD_TIMEOUT_MS,
    })
  // Asking for the path would download too, but in a grandchild that a signal does not reach.
  if (
    !process.env.ELECTRON_OVERRIDE_DIST_PATH &&
    (await attend(node('node_modules/electron/install.js'))) !== 0
  )
    return undefined
  const path = (await text(node('-p', 'require("electron")').stdout)).trim()
  return existsSync(path) ? path : undefined
}

/** @returns {Promise<string | undefined>} */
export async function findChromium() {
  const own = (await import('@playwright/test')).chromium.executablePath()
  return (
    process.env.CHROMIUM_PATH ??
    findProgram('chromium', 'chromium-browser', 'google-chrome') ??
    [own, ...INSTALLED_BROWSERS].find(existsSync)
  )
}

/** @returns {boolean} */
export function hasDesktop() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/**
 * What to put before a command whose tests open windows; nothing if none can be opened.
 * @returns {string[] | undefined}
 */
export function findScreen() {
  const xvfb = process.platform === 'linux' && findProgram('xvfb-run')
  if (xvfb) return [xvfb, '--auto-servernum', '--server-args=-screen 0 1600x1000x24']
  return hasDesktop() ? [] : undefined
}
