import { existsSync, readFileSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { studio } from '../e2e/support/studio'
import { padLines } from '../support/profiles'
import { expect, test } from './fixtures'
import { windowsPath } from './wine'

test('a double click serves the interface, which notices a display and writes to it', async ({
  windows,
  startBatchFile,
  plugIn,
  scratch,
}) => {
  // The default browser is one that only notes the address.
  const opened = scratch.pathOf('opened.txt')
  const browserCommand = `cmd /c echo "%1" >${windowsPath(opened)}`
  await windows.setRegistry([
    String.raw`[-HKEY_CLASSES_ROOT\http\shell\open]`,
    String.raw`[HKEY_CLASSES_ROOT\http\shell\open\command]`,
    `@=${JSON.stringify(browserCommand)}`,
  ])
  await windows.setPorts({})

  const server = startBatchFile('Pole-Display-Studio.cmd')
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH })
  try {
    const url = (await server.waitFor('stdout', /http:\S+\s/)).trim()
    await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8')).toContain(url)
    const app = studio({ page: await browser.newPage({ locale: 'en-US' }) })
    await app.page.goto(url)
    await app.typeLines('Bakery', 'Open 8-20')

    // Nothing tells this host of a HID display, so the page asks while someone works in it.
    const isListing = (request) => Boolean(request.postData()?.includes('ports.list'))
    await app.page.waitForRequest(isListing)

    const display = plugIn()
    await windows.setPorts({ COM7: { path: display.path, name: 'USB Serial Port (COM7)' } })
    await app.chooseDisplay({ port: 'com7:' })
    await expect(app.page.getByRole('button', { name: /USB Serial Port \(COM7\)/ })).toBeVisible()
    await app.write()
    expect(display.afterPowerCycle().lines).toEqual(padLines('       Bakery', '     Open 8-20'))
  } finally {
    await browser.close()
    server.pressCtrlC()
    await server.finished
  }
})
