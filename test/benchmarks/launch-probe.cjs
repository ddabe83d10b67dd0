/* eslint-disable @typescript-eslint/no-require-imports -- Electron 25 loads CommonJS only. */
const { app } = require('electron')

// Loaded before the app. Prints the time of the first frame in which the page is no longer busy.
const WHEN_READY = `new Promise((resolve) => {
  const look = () => {
    if (document.body.hasAttribute('aria-busy')) return
    requestAnimationFrame(() => setTimeout(() => resolve(Date.now())))
  }
  new MutationObserver(look).observe(document.body, { attributeFilter: ['aria-busy'] })
  look()
})`

app.once('web-contents-created', (_, contents) =>
  contents.once('dom-ready', async () =>
    console.log(`ready at ${await contents.mainFrame.executeJavaScript(WHEN_READY)}`),
  ),
)
