import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Arch } from 'electron-builder'
import { ROOT } from '../setup.js'
import { commandFiles } from './command-files.js'

/** `deb.fpm` in electron-builder.yml takes the files from here. */
const STAGE = join(ROOT, 'node_modules/.cache/poledisplay')

/**
 * electron-builder's `beforePack` hook.
 * @param {import('electron-builder').AfterPackContext} context
 */
export default async function stageForDeb({ targets, arch }) {
  if (!targets.some(({ name }) => name === 'deb')) return
  rmSync(STAGE, { recursive: true, force: true })
  for (const [path, bytes] of await commandFiles(`linux-${Arch[arch]}`)) {
    mkdirSync(dirname(join(STAGE, path)), { recursive: true })
    writeFileSync(join(STAGE, path), bytes, { mode: path === 'node' ? 0o755 : 0o644 })
  }
}
