import { findChromium, findScreen, installAndBuild, run } from './setup.js'

await installAndBuild()
const screen = findScreen()
const chromium = await findChromium()
if (process.platform !== 'linux' || !screen || !chromium) {
  console.error('The package tests need Linux, Chromium, and either a desktop or xvfb and xauth.')
  process.exit(1)
}
process.env.CHROMIUM_PATH = chromium
const tests = ['npx', 'playwright', 'test', '--config=test/package', ...process.argv.slice(2)]
process.exitCode = await run([...screen, ...tests])
