import { findChromium, findProgram, run } from './setup.js'

const NEEDS = 'The Windows tests need Linux, Wine, NSIS and Chromium. On Debian: wine wine64 nsis chromium.'

if (process.platform !== 'linux' || !findProgram('wine') || !findProgram('makensis')) {
  console.error(NEEDS)
  process.exit(1)
}
if ((await run([process.execPath, 'build/scripts/package-cli.js'])) !== 0) process.exit(1)
const chromium = await findChromium()
if (!chromium) {
  console.error(NEEDS)
  process.exit(1)
}
process.env.CHROMIUM_PATH = chromium
process.exitCode = await run(['npx', 'playwright', 'test', '--config=test/windows', ...process.argv.slice(2)])
