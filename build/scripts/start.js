import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { ROOT, SANDBOX_FLAGS, findElectron, hasDesktop, installAndBuild } from './setup.js'

/** A runtime that fails this soon never showed a window. */
const EARLY_EXIT_MS = 5000

/**
 * Runs a program that stops when this one is told to.
 * @param {string} program
 * @param {readonly string[]} args
 * @returns {Promise<number>}
 */
async function attend(program, args) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit' })
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM']))
    process.on(signal, () => child.kill(signal))
  const [code] = await once(child, 'exit').catch(() => [1])
  return child.killed ? 0 : (code ?? 1)
}

/** @returns {Promise<string | undefined>} Why the window could not be opened. */
async function openWindow() {
  if (!hasDesktop()) return 'There is no desktop here'
  const electron = findElectron()
  if (!electron) return 'Electron’s runtime could not be downloaded'
  const startedAt = Date.now()
  process.exitCode = await attend(electron, ['.', ...SANDBOX_FLAGS, ...process.argv.slice(2)])
  return process.exitCode !== 0 && Date.now() - startedAt < EARLY_EXIT_MS
    ? 'Electron could not start'
    : undefined
}

installAndBuild()
const obstacle = await openWindow()
if (obstacle) {
  console.error(`${obstacle}, so the same interface is served to your browser.`)
  process.exitCode = await attend(process.execPath, ['dist/main/cli.cjs', 'serve'])
}
