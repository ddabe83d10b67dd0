import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { _electron, chromium, expect } from '@playwright/test'
import { SANDBOX_FLAGS } from '../../../build/scripts/setup.js'
import { PROJECT, startCli } from '../../support/cli'

// The two ways to run the interface, behind one shape.

export async function launchElectron(home, { args = [], locale = 'en-US' } = {}) {
  const baseArgs = [PROJECT, ...SANDBOX_FLAGS, `--lang=${locale}`]
  const env = { ...process.env, POLEDISPLAY_HOME: home, LANGUAGE: locale.replace('-', '_') }
  const electron = await _electron.launch({ args: [...baseArgs, ...args], env, colorScheme: null })
  const page = await electron.firstWindow()
  const child = electron.process()
  const exited = once(child, 'exit')

  /** Playwright cannot press a native dialog's buttons, so its answer is set beforehand. */
  const answerDialog = (name, answer) =>
    electron.evaluate(
      ({ dialog }, [method, value]) => void (dialog[method] = async () => value),
      [name, answer],
    )

  async function kill() {
    if (child.exitCode !== null || child.signalCode !== null) return
    // On Windows the child is a shell, and Electron would outlive it.
    if (process.platform === 'win32') await promisify(execFile)('taskkill', ['/pid', child.pid, '/t', '/f'])
    else process.kill(-child.pid, 'SIGKILL')
    await exited
  }

  return {
    page,
    electron,
    answerDialog,
    kill,
    exited,
    /** Starts the program once more while this one runs, and waits for that to end. */
    async launchAgain(moreArgs, cwd) {
      const executable = await electron.evaluate(() => process.execPath)
      await promisify(execFile)(executable, [...baseArgs, ...moreArgs], { env, cwd })
    },
    resize: (width, height) =>
      electron.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
        [width, height],
      ),
    async openProfile(path) {
      await answerDialog('showOpenDialog', { filePaths: [path] })
      await page.keyboard.press('Control+o')
    },
    async saved(path, action) {
      await answerDialog('showSaveDialog', { filePath: path })
      await action()
      await expect(() => readFileSync(path)).toPass()
      return readFileSync(path)
    },
  }
}

export async function launchBrowser(home, { locale = 'en-US' } = {}) {
  const server = startCli(home, ['serve'])
  const url = (await server.waitFor('stdout', /http:\S+\n/)).trim()
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH })
  const page = await (await browser.newContext({ locale, viewport: { width: 1240, height: 800 } })).newPage()
  await page.goto(url)

  return {
    page,
    url,
    async kill() {
      server.child.kill('SIGKILL')
      await Promise.all([server.finished, browser.close()])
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
