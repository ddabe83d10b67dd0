import { test as base, expect } from '@playwright/test'
import { hasPseudoTerminals, ptyDisplay } from '../../support/pty-display'
import { scratchFolder } from '../../support/scratch'
import { sharedBrowser } from './browser-host'
import { launchElectron } from './electron-host'
import { studio } from './studio'

export { expect }
export { expectLines } from './studio'

const ACTION_TIMEOUT_MS = 30_000

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = scratchFolder()
    await use(folder)
    folder.remove()
  },

  chromium: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, use) => {
      const browser = sharedBrowser()
      await use(browser)
      await browser.close()
    },
    { scope: 'worker' },
  ],

  /** Opens the interface in the project's host, and waits until it has started. `how` names the browser's way to do it. */
  async open({ scratch, chromium }, use, { project }) {
    const home = scratch.pathOf('home')
    const hosts = []
    const pageErrors = []
    await use(async (how, options) => {
      const host =
        project.name === 'electron' ? await launchElectron(home, options) : await chromium[how](home, options)
      hosts.push(host)
      host.page.setDefaultTimeout(ACTION_TIMEOUT_MS)
      host.page.on('pageerror', (error) => pageErrors.push(error.stack))
      await host.page.locator('body:not([aria-busy]) [data-testid=preview]').waitFor()
      return studio(host)
    })
    for (const { page, kill } of hosts) {
      page.removeAllListeners('pageerror')
      await kill()
    }
    expect(pageErrors).toEqual([])
  },

  /** The product, ready for use. Quicker than `launch`. */
  app: async ({ open }, use) => use(await open('reopen')),

  /** Starts the product in a process of its own. After `kill()`, it starts again with the same data folder. */
  launch: ({ open }, use) => use((options) => open('launch', options)),

  /** Makes displays on pseudo-terminals. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  async plugIn({}, use) {
    base.skip(!hasPseudoTerminals, 'Pseudo-terminals need Linux')
    const displays = []
    await use((options) => displays[displays.push(ptyDisplay(options)) - 1])
    for (const display of displays) display.close()
  },
})
