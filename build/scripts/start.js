import { ROOT, SANDBOX_FLAGS, findElectron, hasDesktop, installAndBuild, run } from './setup.js'

/** A runtime that fails this soon never showed a window. */
const EARLY_EXIT_MS = 5000

/** @returns {Promise<string | undefined>} Why the window could not be opened. */
async function openWindow() {
  if (!hasDesktop()) return 'There is no desktop here'
  const electron = await findElectron()
  if (!electron) return 'Electron’s runtime could not be downloaded'
  const startedAt = Date.now()
  // A profile's path is relative to where npm was called.
  const code = await run([electron, ROOT, ...SANDBOX_FLAGS, ...process.argv.slice(2)], process.env.INIT_CWD)
  process.exitCode = code
  return code !== 0 && Date.now() - startedAt < EARLY_EXIT_MS ? 'Electron could not start' : undefined
}

await installAndBuild()
const obstacle = await openWindow()
if (obstacle) {
  console.error(`${obstacle}, so the same interface is served to your browser.`)
  process.exitCode = await run([
    process.execPath,
    'dist/main/cli.cjs',
    'serve',
    ...(hasDesktop() ? ['--open'] : []),
  ])
}
