// Plain JavaScript with no dependencies: this runs on a fresh clone, before anything is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/**
 * Runs a command in the project, and gives its exit code.
 * @param {readonly string[]} command
 * @returns {number}
 */
export function run([program = '', ...args]) {
  // On Windows npm and npx are batch files, which only a shell starts.
  const shell = process.platform === 'win32' && ['npm', 'npx'].includes(program)
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', shell }).status ?? 1
}

/** @param {readonly string[]} command */
export function runOrExit(command) {
  const code = run(command)
  if (code !== 0) process.exit(code)
}

export function installAndBuild() {
  const installed = statSync(join(ROOT, 'node_modules/.package-lock.json'), { throwIfNoEntry: false })
  if (!installed || installed.mtimeMs < statSync(join(ROOT, 'package-lock.json')).mtimeMs) {
    // No dependency needs its install script: the native modules come prebuilt.
    runOrExit([
      'npm',
      'ci',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ])
  }
  runOrExit(['npm', 'run', '--silent', 'build'])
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
 * @returns {string | undefined}
 */
export function findElectron() {
  const asked = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 600_000,
  })
  const path = asked.stdout.trim().split('\n').at(-1)
  return asked.status === 0 && path && existsSync(path) ? path : undefined
}

/** @returns {boolean} */
export function hasDesktop() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Chromium refuses to start as root with its sandbox on. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []
