import { findChromium, findElectron, findProgram, findScreen, installAndBuild, run } from './setup.js'

// Runs every test that this machine can, and says what it could not. With --no-skips, a skip is a failure.
// Each spec runs in one host, the browser if it can. With --both-hosts, it runs in the Electron window too.

await installAndBuild()
const electron = await findElectron()
const chromium = await findChromium()
const screen = findScreen()

const skips = [
  !electron &&
    'the Electron window: its runtime could not be downloaded. Go online, or set ELECTRON_OVERRIDE_DIST_PATH to an unpacked one.',
  electron && !screen && 'the Electron window: there is no desktop. Install xvfb and xauth.',
  !chromium &&
    'the browser host in Chromium: install chromium, set CHROMIUM_PATH, or run "npx playwright install chromium".',
  !findProgram('LCDd') && 'LCDproc driving the emulator: install lcdproc.',
  !findProgram('shellcheck') && 'checking the start-up scripts: install shellcheck.',
  !findProgram('systemd-analyze') && 'checking and installing the start-up service: it needs systemd.',
  process.platform !== 'linux' && 'tests on pseudo-terminals: they need Linux.',
].filter(Boolean)

const projects = [electron && screen && '--project=electron', chromium && '--project=browser'].filter(
  (flag) => typeof flag === 'string',
)
process.env.NAME_SKIPPED_TESTS = '1'
// No test uses the network, and Node would read these certificates at each of hundreds of starts.
delete process.env.NODE_EXTRA_CA_CERTS
if (chromium) process.env.CHROMIUM_PATH = chromium
if (chromium && !process.argv.includes('--both-hosts')) process.env.ONE_HOST_PER_SPEC = '1'
const suites = [
  ['npx', 'vitest', 'run'],
  ...(projects.length > 0 ? [[...(screen ?? []), 'npx', 'playwright', 'test', ...projects]] : []),
]

// The first suite to fail ends the run, so that its report is the last thing printed.
for (const command of suites) {
  const code = await run(command)
  if (code === 0) continue
  console.log(`FAILED with exit code ${code}: ${command.join(' ')}`)
  process.exit(1)
}

for (const skip of skips) console.log(`SKIPPED ${skip}`)
const mustNotSkip = process.argv.includes('--no-skips') && skips.length > 0
if (mustNotSkip) console.error('FAILED because --no-skips was given.')
process.exitCode = mustNotSkip ? 1 : 0
