import { createHash } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extract } from 'tar'
import { run } from '../setup.js'

/** The last line of Node that is built for 32-bit Windows. */
const NODE_VERSION = '22.23.2'

/** As `npm view node-SYSTEM@VERSION dist.integrity` gives them. */
const INTEGRITY = new Map([
  [
    'win-x64',
    'sha512-xKmY4NKtdOtMmesJb8WZax5wsHybu0SeqIAVuPWTy7aBr9wOCI5YxyxxzfbjEzPcOq2rQ+RURlxNTGFWYjc4Bw==',
  ],
  [
    'win-x86',
    'sha512-KCIFCi5rp0Slx4IoD9flKynhAfvGNloeq/sllx//qGuKZ09aSvrsfejR8pRPcS4Obv9mMcVFApYZxBIdgtcLxA==',
  ],
  [
    'linux-x64',
    'sha512-lfi+07N7Y+NCz+WrWIu+VmHkXuTLuDv6JLpCAH5n+MvZeG4x9SoSGVJ+h8lUJwJKXGwZUJCdDXo6zZoLw16RGA==',
  ],
  [
    'linux-arm64',
    'sha512-q/iQECqcUb0U0gzWPRylQbhZhvy36iRBRcxwv9jl3GalPHcQrwIce2nymh9V7LwlocRRpCspu0P3O7vJpHCQOQ==',
  ],
])

/**
 * One file from the npm package that holds Node for a system. None of the package's scripts run.
 * @param {string} system
 * @param {string} path
 * @returns {Promise<Buffer>}
 */
export async function nodeFile(system, path) {
  const name = `node-${system}@${NODE_VERSION}`
  if (!INTEGRITY.has(system)) throw new Error(`No checksum is known for ${name}.`)
  const folder = mkdtempSync(join(tmpdir(), 'poledisplay-node-'))
  try {
    const code = await run(
      ['npm', 'pack', '--ignore-scripts', '--prefer-offline', '--loglevel=error', name],
      folder,
    )
    if (code !== 0) throw new Error(`npm could not download ${name}.`)
    const file = join(folder, `node-${system}-${NODE_VERSION}.tgz`)
    const integrity = `sha512-${createHash('sha512').update(readFileSync(file)).digest('base64')}`
    if (integrity !== INTEGRITY.get(system)) throw new Error(`${name} does not have the expected checksum.`)
    await extract({ file, cwd: folder, strip: 1 }, [`package/${path}`])
    return readFileSync(join(folder, path))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
