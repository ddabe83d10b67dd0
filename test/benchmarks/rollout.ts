import { runCli } from '../support/cli'
import { FULL_PROFILE } from '../support/profiles'
import { ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { median } from './statistics'

// Both measure the built command from start to exit, as an installer would.

/** One of everything that can be stored, with text that needs a code page. */
const PROFILE = { ...FULL_PROFILE, welcome: ['Grüße aus {store}', 'Kasse {till}'] }

async function timeBatch(ports: readonly string[], status: string, ...options: string[]): Promise<number> {
  const scratch = scratchFolder()
  try {
    const sheet = ['port,store,till', ...ports.map((port, index) => `${port},Köln ${index},${index}`)]
    const files = [scratch.write('shop.poledisplay', PROFILE), scratch.write('shops.csv', sheet.join('\n'))]
    const start = performance.now()
    const run = await runCli(scratch.pathOf('home'), ['batch', ...files, '--json', ...options])
    const ms = performance.now() - start
    if (run.code !== 0 || run.json.filter((row) => row.status === status).length !== ports.length)
      throw new Error(`Not every row was ${status}: ${run.stderr.slice(-500)}`)
    return ms
  } finally {
    scratch.remove()
  }
}

async function medianOfThree(measure: () => Promise<number>): Promise<number> {
  return Math.round(median([await measure(), await measure(), await measure()]))
}

async function timeDisplays(count: number): Promise<number> {
  const displays = Array.from({ length: count }, () => ptyDisplay())
  try {
    const ms = await timeBatch(
      displays.map(({ path }) => path),
      'sent',
    )
    displays.forEach((display, index) => {
      if (display.afterPowerCycle().lines[1].trim() !== `Kasse ${index}`)
        throw new Error(`Display ${index} did not get its own text`)
    })
    return ms
  } finally {
    for (const display of displays) display.close()
  }
}

/** Displays on pseudo-terminals, so Linux only. */
export function measureDisplays(count: number): Promise<number> {
  return medianOfThree(() => timeDisplays(count))
}

export function measureDryRun(rows: number): Promise<number> {
  const ports = Array.from({ length: rows }, (_, index) => `/no-such-folder/tty${index}`)
  return medianOfThree(() => timeBatch(ports, 'planned', '--dry-run'))
}
