import { test as base, expect } from '@playwright/test'
import { hasPseudoTerminals, ptyDisplay } from '../../support/pty-display'
import { scratchFolder } from '../../support/scratch'
import { launchBrowser, launchElectron } from './hosts'
import { studio } from './studio'

export { expect }
export { expectLines } from './studio'

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = scratchFolder()
    await use(folder)
    folder.remove()
  },

  /** Starts the product; again, with the same data folder, for a restart. */
  async launch({ scratch }, use, { project }) {
    const hosts = []
    const pageErrors = []
    await use(async (options) => {
      const host = await (project.name === 'electron' ? launchElectron : launchBrowser)(
        scratch.pathOf('home'),
        options,
      )
      hosts.push(host)
      host.page.on('pageerror', (error) => pageErrors.push(error.stack))
      await expect(host.page.getByTestId('preview')).toBeVisible()
      await expect(host.page.locator('body')).not.toHaveAttribute('aria-busy')
      return studio(host)
    })
    for (const host of hosts) await host.kill()
    expect(pageErrors).toEqual([])
  },

  app: async ({ launch }, use) => use(await launch()),

  /** Makes displays on pseudo-terminals. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  async plugIn({}, use) {
    base.skip(!hasPseudoTerminals, 'Pseudo-terminals need Linux')
    const displays = []
    await use((options) => displays[displays.push(ptyDisplay(options)) - 1])
    for (const display of displays) display.close()
  },
})
