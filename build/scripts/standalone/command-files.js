import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { ROOT } from '../setup.js'
import { nodeFile } from './node-runtime.js'

/** What only compiling the native modules needs. hidapi is inside node-hid's binary, so its licence stays. */
const SOURCES = /\/node-addon-api\/|\/src\/.*\.(c|cc|cpp|h)$|\/hidapi\/(?!LICENSE-bsd)|\.(gyp|d\.ts|map)$/

/**
 * @param {string} folder
 * @returns {string[]} From the project's root, with forward slashes.
 */
function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .filter((path) => statSync(join(ROOT, path)).isFile())
}

/** @returns {string[]} */
function installedDependencies() {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))
  return Object.keys(packages).filter(
    (folder) =>
      folder && !packages[folder].dev && !packages[folder].devOptional && existsSync(join(ROOT, folder)),
  )
}

/**
 * @param {string} path
 * @param {string} system
 * @returns {boolean}
 */
function isNeededOn(path, system) {
  // Windows has no pseudo-terminals to listen on.
  if (SOURCES.test(path) || (system.startsWith('win') && path.includes('/node-pty'))) return false
  const binaries = system.replace('win', 'win32').replace('x86', 'ia32')
  return !path.endsWith('.node') || (path.includes(`${binaries}/`) && !path.includes('musl'))
}

/**
 * The built command with all that it needs to run on a system that has nothing installed.
 * @param {string} system Such as `win-x86` or `linux-x64`.
 * @returns {Promise<Map<string, Uint8Array>>} Each file by its path.
 */
export async function commandFiles(system) {
  const modules = installedDependencies()
    .flatMap(filesIn)
    .filter((path) => isNeededOn(path, system))
  const runtime = system.startsWith('win') ? 'node.exe' : 'node'
  const files = new Map([
    [runtime, await nodeFile(system, `bin/${runtime}`)],
    // The packages for Windows come without it.
    ['NODE-LICENSE', await nodeFile('linux-x64', 'LICENSE')],
  ])
  for (const path of ['LICENSE', ...filesIn('dist'), ...modules])
    files.set(path, readFileSync(join(ROOT, path)))
  return files
}
