import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { test as base, expect } from '../e2e/support/fixtures'
import { studio } from '../e2e/support/studio'
import { PROJECT } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { USER_ENV, run } from './support'

/** Installing changes the machine, so it must be asked for. */
export const mayInstallDeb = Boolean(process.env.INSTALL_DEB)

export const test = base.extend({
  /** Built outside the checkout, so that nothing can be found in its node_modules. */
  built: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const output = scratchFolder()
      const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH
      const version = runtime && readFileSync(join(runtime, 'version'), 'utf8').trim()
      await run(
        PROJECT,
        'npx',
        'electron-builder',
        '--publish=never',
        `--linux=${mayInstallDeb ? 'deb' : 'dir'}`,
        `-c.directories.output=${output.path}`,
        '-c.deb.artifactName=package.deb',
        ...(runtime ? [`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`] : []),
      )
      const folder = output.pathOf(
        process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
      )
      await use({
        folder,
        executable: join(folder, 'pole-display-studio'),
        deb: output.pathOf('package.deb'),
      })
      output.remove()
    },
    { scope: 'worker', timeout: 600_000 },
  ],
})

/** The fuses shut out Node's inspector, which Playwright's launcher needs. Chromium's own is left. */
export function launch([program, ...args], scratch, env = {}) {
  const child = spawn(program, [...args, '--remote-debugging-port=0', '--lang=en-US'], {
    cwd: scratch.path,
    env: {
      ...USER_ENV,
      POLEDISPLAY_HOME: scratch.pathOf('home'),
      LANGUAGE: 'en_US',
      // Were the fuse not set, this would start Node and no window.
      ELECTRON_RUN_AS_NODE: '1',
      ...env,
    },
  })
  const exited = once(child, 'exit')
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  async function stop() {
    child.kill()
    return (await exited)[0]
  }
  async function connect() {
    await expect.poll(() => log).toMatch(/DevTools listening on ws:\/\/127\.0\.0\.1\S+\n/)
    const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts()
    return studio({ page: context.pages()[0] ?? (await context.waitForEvent('page')) })
  }
  return { pid: child.pid, connect, stop }
}
