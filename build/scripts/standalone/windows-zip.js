import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { ROOT } from '../setup.js'
import { commandFiles } from './command-files.js'

const EXTRAS = join(ROOT, 'build/windows/zip')

/**
 * @param {string} arch `x64` or `x86`.
 * @returns {Promise<string>} The zip's path.
 */
export async function writeWindowsZip(arch) {
  const files = await commandFiles(`win-${arch}`)
  for (const name of readdirSync(EXTRAS)) {
    // cmd.exe misreads some batch files whose lines end otherwise.
    files.set(name, Buffer.from(readFileSync(join(EXTRAS, name), 'utf8').replace(/\r?\n/g, '\r\n')))
  }
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const folder = `poledisplay-${version}-win-${arch}`
  const zip = join(ROOT, 'release', `${folder}.zip`)
  mkdirSync(join(ROOT, 'release'), { recursive: true })
  writeFileSync(
    zip,
    zipSync(Object.fromEntries([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]))),
  )
  return zip
}
