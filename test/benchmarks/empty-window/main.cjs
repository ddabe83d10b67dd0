/* eslint-disable @typescript-eslint/no-require-imports -- Electron 25 loads CommonJS only. */
const { app, BrowserWindow } = require('electron')

app.setPath('userData', process.env.POLEDISPLAY_HOME)
app.whenReady().then(() => new BrowserWindow({ width: 1240, height: 820 }).loadFile('index.html'))
