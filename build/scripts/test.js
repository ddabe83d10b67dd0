import { existsSync } from 'node:fs'
import { findElectron, findProgram, hasDesktop, installAndBuild, run } from './setup.js'

// Runs every test that this machine can, and says what it could not. With --no-skips, a skip is a failure.

/** @returns {Promise<string | undefined>} */
async function findChromium() {
  const own = (await import('@playwright/test')).chromium.executablePath()
  return (
    process.env.CHROMIUM_PATH ??
    findProgram('chromium', 'chromium-browser', 'google-chrome') ??
    (existsSync(own) ? own : undefined)
  )
}

installAndBuild()
const electron = findElectron()
const chromium = await findChromium()
const xvfb = process.platform === 'linux' ? findProgram('xvfb-run') : undefined
const canOpenWindow = Boolean(xvfb) || hasDesktop()

const skips = [
  !electron &&
    'the Electron window: its runtime could not be downloaded. Go online, or set ELECTRON_OVERRIDE_DIST_PATH to an unpacked one.',
  electron && !canOpenWindow && 'the Electron window: there is no desktop. Install xvfb and xauth.',
  !chromium &&
    'the browser host in Chromium: install chromium, set CHROMIUM_PATH, or run "npx playwright install chromium".',
  !findProgram('LCDd') && 'LCDproc driving the emulator: install lcdproc.',
  process.platform !== 'linux' && 'tests on pseudo-terminals: they need Linux.',
].filter(Boolean)

const projects = [electron && canOpenWindow && '--project=electron', chromium && '--project=browser'].filter(
  (flag) => typeof flag === 'string',
)
Object.assign(process.env, chromium && { CHROMIUM_PATH: chromium })
const onScreen = xvfb ? [xvfb, '--auto-servernum', '--server-args=-screen 0 1600x1000x24'] : []
const codes = [
  run(['npx', 'vitest', 'run']),
  projects.length > 0 ? run([...onScreen, 'npx', 'playwright', 'test', ...projects]) : 0,
]

for (const skip of skips) console.log(`SKIPPED ${skip}`)
const mustNotSkip = process.argv.includes('--no-skips') && skips.length > 0
process.exitCode = codes.some((code) => code !== 0) || mustNotSkip ? 1 : 0
