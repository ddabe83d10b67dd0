import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { chromium } from '@playwright/test'
import { parse, stringify } from 'devalue'
import { startCli } from '../../support/cli'

const VIEWPORT = { width: 1240, height: 800 }

/** One Chromium for a worker, started when it is first needed. A new window costs it a second, so tests get tabs. */
export function sharedBrowser() {
  let browser
  let port
  const windows = {}

  async function windowFor(locale = 'en-US') {
    browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM_PATH, args: ['--disable-gpu'] })
    if (!windows[locale]) {
      windows[locale] = await browser.newContext({ locale, viewport: VIEWPORT })
      await windows[locale].newPage()
    }
    return windows[locale]
  }

  return {
    /** Loads the page anew in the first tab, from a host in this process. Both keep their compiled code. */
    async reopen(home) {
      const { serve } = createRequire(import.meta.url)('../../../dist/main/browser-host.cjs')
      // Chromium keeps code by its address, so the last port is used again if it is free.
      const server = await serve(home, port).catch(() => serve(home))
      port = Number(new URL(server.url).port)
      const [page] = (await windowFor()).pages()
      await page.setViewportSize(VIEWPORT)
      await page.emulateMedia({ reducedMotion: null })
      return openInTab(page, server.url, server.close)
    },

    /** Opens a new tab on the built command's `serve`, in a process of its own that a test can crash. */
    async launch(home, { locale = undefined } = {}) {
      const server = startCli(home, ['serve'])
      const url = (await server.waitFor('stdout', /http:\S+\n/)).trim()
      const page = await (await windowFor(locale)).newPage()
      return openInTab(page, url, () => {
        server.child.kill('SIGKILL')
        return Promise.all([server.finished, page.close()])
      })
    },

    close: () => browser?.close(),
  }
}

/** The interface in the browser. `electron-host.ts` gives the same shape. */
async function openInTab(page, url, kill) {
  await page.goto(url)
  return {
    page,
    url,
    kill,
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
