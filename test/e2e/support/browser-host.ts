import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { chromium } from '@playwright/test'
import { parse, stringify } from 'devalue'
import { startCli } from '../../support/cli'

/** The built command's `serve`, in a process of its own that a test can crash. */
export async function serveInNewProcess(home) {
  const server = startCli(home, ['serve'])
  return {
    url: (await server.waitFor('stdout', /http:\S+\n/)).trim(),
    async close() {
      server.child.kill('SIGKILL')
      await server.finished
    },
  }
}

/** The same host in the worker's process, which loads it once for all tests. Each test has its own data folder. */
export function serveInThisProcess(home) {
  return createRequire(import.meta.url)('../../../dist/main/browser-host.cjs').serve(home)
}

/** One Chromium, started when it is first needed. A new window costs it a second, so tests get tabs. */
export function sharedBrowser() {
  let browser
  const windows = {}

  async function openWindow(locale) {
    browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM_PATH })
    const context = await browser.newContext({ locale, viewport: { width: 1240, height: 800 } })
    // An empty tab keeps the window open between tests.
    await context.newPage()
    return context
  }

  return {
    newTab: async (locale) => (windows[locale] ??= await openWindow(locale)).newPage(),
    close: () => browser?.close(),
  }
}

/** The interface in a new tab. `electron-host.ts` gives the same shape. */
export async function openInBrowser(browser, server, { locale = 'en-US' } = {}) {
  const page = await browser.newTab(locale)
  await page.goto(server.url)

  let killed
  return {
    page,
    url: server.url,
    kill: () => (killed ??= Promise.all([server.close(), page.close()])),
    async call(name, input) {
      const body = stringify({ name, input })
      const post = (body) =>
        fetch(`call${location.search}`, { method: 'POST', body }).then((reply) => reply.text())
      return parse(await page.evaluate(post, body))
    },
    resize: (width, height) => page.setViewportSize({ width, height }),
    async openProfile(path) {
      const chooser = page.waitForEvent('filechooser')
      await page.getByRole('button', { name: 'Open profile…' }).click()
      await (await chooser).setFiles(path)
    },
    async saved(path, action) {
      const download = page.waitForEvent('download')
      await action()
      await (await download).saveAs(path)
      return readFileSync(path)
    },
  }
}
