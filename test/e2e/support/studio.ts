import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect } from '@playwright/test'
import { padLines } from '../../support/profiles'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** What a user does in the window, on either host. */
export function studio(host) {
  const { page } = host
  const dialog = page.getByRole('dialog').last()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const inDialog = (name) => dialog.getByRole('button', { name, exact: true })

  return {
    ...host,
    dialog,
    button,
    inDialog,
    preview: page.getByTestId('preview'),
    virtual: page.getByTestId('virtual'),
    notices: page.getByRole('log', { name: 'Notices' }),
    goTo: (screen) => page.getByRole('navigation').getByRole('button', { name: screen }).click(),

    acceptSample: () => button('Use the sample text').click(),

    async typeLines(upper, lower = '') {
      await page.getByLabel('Upper line', { exact: true }).fill(upper)
      await page.getByLabel('Lower line', { exact: true }).fill(lower)
    },

    /** Without `port` the display stays the same. `model` and `commandSet` are as the lists name them. */
    async chooseDisplay({ port = undefined, model = undefined, commandSet = undefined, baud = undefined }) {
      await page.getByRole('button', { name: 'Choose display…' }).click()
      if (port) await dialog.getByLabel('Or type a port').fill(port)
      if (model) await dialog.getByRole('radio', { name: model, exact: true }).check()
      if (commandSet) await dialog.getByLabel('Command set').selectOption({ label: commandSet })
      if (baud) await dialog.getByLabel('Baud rate').selectOption({ label: baud })
      await inDialog('Use this display').click()
      await expect(dialog).toBeHidden()
    },

    /** Ticks whatever the review asks for, and starts the write. */
    async acceptReview() {
      await expect(inDialog('Write')).toBeVisible()
      for (const tick of await dialog.getByRole('checkbox').all()) await tick.check()
      await inDialog('Write').click()
    },

    async startWrite() {
      await button('Write to display').click()
      await this.acceptReview()
    },

    async write() {
      await this.startWrite()
      await expect(dialog).toBeHidden()
    },

    /** Closing the port waits in the same queue as a write, so any write that had begun has ended by then. */
    async expectNothingSent(display) {
      expect(await host.call('device.disconnect', { port: display.path })).toMatchObject({ ok: true })
      expect(display.hex()).toBe('')
    },

    async powerCycleVirtual() {
      const power = button('Virtual display power')
      await power.click()
      await expect(power).toHaveAttribute('aria-pressed', 'false')
      await power.click()
      await expect(power).toHaveAttribute('aria-pressed', 'true')
    },

    /** For files picked in the page itself: sheets, pictures, captures, recipes. */
    async pick(path, action) {
      const chooser = page.waitForEvent('filechooser')
      await action()
      await (await chooser).setFiles(path)
    },

    /** No serious or critical violation in what is up now, in either theme. */
    async expectAccessible() {
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE)
      const found = await page.evaluate(async () => {
        const { dataset } = document.documentElement
        const original = dataset.theme
        const violations = []
        // A theme changes only colours, so the other rules need one run.
        const colourRules = ['color-contrast', 'link-in-text-block']
        for (const [theme, rules] of Object.entries({ light: {}, dark: { runOnly: colourRules } })) {
          dataset.theme = theme
          const serious = (await window.axe.run({ ...rules, resultTypes: ['violations'] })).violations.filter(
            ({ impact }) => ['serious', 'critical'].includes(impact),
          )
          violations.push(
            ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}: ${id}: ${html}`)),
          )
        }
        dataset.theme = original
        return violations
      })
      expect(found).toEqual([])
    },
  }
}

/** The dots of a display in the window read these lines. */
export function expectLines(display, ...lines) {
  return expect(display).toHaveAttribute('data-lines', padLines(...lines).join('|'))
}
