import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'
import { test as base } from '../e2e/support/fixtures'
import { PROJECT } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { startWindows, windowsPath } from './wine'

export { expect } from '../e2e/support/fixtures'

const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'))

/** What `npm run package:cli` built. */
export function readZip(arch) {
  const name = `poledisplay-${version}-win-${arch}`
  return { name, files: unzipSync(readFileSync(join(PROJECT, 'release', `${name}.zip`))) }
}

const ONCE = { scope: 'worker', timeout: 300_000 }

export const test = base.extend({
  windows: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const windows = await startWindows()
      await use(windows)
      await windows.shutDown()
    },
    ONCE,
  ],

  /** Gives the Windows path of a file of the 64-bit zip, extracted where a Russian user might. */
  unzipped: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, use) => {
      const scratch = scratchFolder()
      const folder = scratch.pathOf('Мои программы (касса)')
      const { name, files } = readZip('x64')
      for (const [path, bytes] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), bytes)
      }
      await use((file) => windowsPath(join(folder, name, file)))
      scratch.remove()
    },
    ONCE,
  ],

  environment: ({ scratch }, use) => use({ POLEDISPLAY_HOME: windowsPath(scratch.pathOf('home')) }),

  /** Starts a batch file of the zip as a user would. */
  async startBatchFile({ windows, unzipped, environment }, use) {
    await use((file, ...args) => windows.start([unzipped(file), ...args], environment))
  },

  poledisplay: ({ startBatchFile }, use) => use((...args) => startBatchFile('poledisplay.cmd', ...args)),

  /** Puts a display on each of these COM ports, and leaves no other port. */
  async plugInto({ windows, plugIn }, use) {
    await use(async (...ports) => {
      const displays = ports.map(() => plugIn())
      await windows.setPorts(Object.fromEntries(ports.map((port, index) => [port, displays[index]])))
      return displays
    })
  },
})
