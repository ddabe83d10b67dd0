import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { _electron, expect } from '@playwright/test'
import { SANDBOX_FLAGS } from '../../../build/scripts/setup.js'
import { BRIDGE_NAME } from '../../../shared/ipc/channels'
import { PROJECT } from '../../support/cli'

/** The interface in the Electron window. `browser-host.ts` gives the same shape. */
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
    call: (...request) =>
      page.evaluate(([bridge, args]) => window[bridge].call(...args), [BRIDGE_NAME, request]),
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
