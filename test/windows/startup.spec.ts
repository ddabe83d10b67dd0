import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { runCli } from '../support/cli'
import { POSUA, padLines, profile } from '../support/profiles'
import { test as base, expect } from './fixtures'
import { windowsPath } from './wine'

/** Puts a program that does nothing and succeeds in place of one of Windows' own. */
function standIn(windows, name) {
  const system32 = (file) => windows.onDriveC(`windows/system32/${file}`)
  copyFileSync(system32('subst.exe'), system32(name))
}

const test = base.extend({
  /** Makes a start-up folder with an awkward name. Gives its path. */
  async makeFolder({ scratch, windows }, use) {
    // Wine has no `mode`.
    standIn(windows, 'mode.exe')
    let count = 0
    await use(async (port, given) => {
      // Unlike Windows, Wine expands a percent sign in a script's own path, so the name has none.
      const folder = scratch.pathOf(`Касса ${++count} (a^b) & echo hacked !x! 'a'`)
      const file = scratch.write('shop.poledisplay', given)
      const args = ['startup', file, '--for', 'windows', '--port', port, '--output', folder]
      const { code, stderr } = await runCli(scratch.pathOf('home'), args)
      expect(code, stderr).toBe(0)
      return folder
    })
  },

  /** Calls a script as a POS program's start script would. */
  call: ({ windows, scratch }, use) =>
    use((folder, name, argument = '') => {
      const caller = scratch.write('start.cmd', `@cd /d "%~dp0"\r\n@"%SCRIPT%" ${argument}\r\n`)
      return windows.start(['cmd', '/c', windowsPath(caller)], { SCRIPT: windowsPath(join(folder, name)) })
        .finished
    }),
})

const logOf = (folder) => readFileSync(join(folder, 'greeting.log'), 'latin1')

test('greeting.cmd shows any text on COM12, from a folder of any name', async ({
  plugInto,
  makeFolder,
  call,
}) => {
  const [display] = await plugInto('COM12')
  const welcome = ['100% "&" ^|>x !a!', 'Привет']
  const folder = await makeFolder('com 12', profile(POSUA, { welcome }))
  const { code, stdout } = await call(folder, 'greeting.cmd')
  expect([code, stdout.trim()]).toEqual([0, 'COM12: Sent.'])
  await expect.poll(display.lines).toEqual(padLines(...welcome))
  expect(logOf(folder)).toMatch(/COM12: Sent\.\r\n$/)
})

test('greeting.cmd sends each part after a pause, with every byte as it is', async ({
  windows,
  plugIn,
  makeFolder,
  call,
}) => {
  const display = plugIn({ model: 'logic-controls-ld9000' })
  await windows.setPorts({ COM3: display })
  // Packed, these dots begin with 1A, which ends a text file.
  const glyphs = [{ code: 0x7e, char: '☂', rows: ['.#.##', ...Array(6).fill('.....')] }]
  const folder = await makeFolder('COM3', profile('logic-controls-ld9000', { screen: ['☂ Rain'], glyphs }))
  expect((await call(folder, 'greeting.cmd')).code).toBe(0)
  const parts = ['part-1.bin', 'part-2.bin'].map((name) => readFileSync(join(folder, name), 'hex'))
  await expect.poll(display.hex).toBe(parts.join(''))
  expect(parts[1]).toContain('037e1a00000000')
})

test('greeting.cmd gives up on a port that is missing, or listed but not to be opened', async ({
  scratch,
  plugInto,
  makeFolder,
  call,
}) => {
  await plugInto()
  const folder = await makeFolder('COM7', profile(POSUA, { welcome: ['Hi'] }))
  expect((await call(folder, 'greeting.cmd', '2')).code).toBe(1)
  expect(logOf(folder)).toMatch(/COM7: Not sent\. The port was not found\.\r\n$/)

  // Wine lets two programs open one port, and lists none. This `reg` lists the port that cannot be opened.
  scratch.write('reg.bat', '@echo     \\Device\\Serial0    REG_SZ    COM7\r\n')
  expect((await call(folder, 'greeting.cmd')).code).toBe(1)
  expect(logOf(folder)).toMatch(/COM7: Not sent\. The port is busy.*\r\n$/)
})

test('greeting.cmd waits for a port that appears late', async ({ windows, plugIn, makeFolder, call }) => {
  const display = plugIn()
  await windows.setPorts({})
  const folder = await makeFolder('COM5', profile(POSUA, { welcome: ['Late'] }))
  // Only the script's wait for the port uses three echoes, so this tells that the first try has failed.
  const running = call(folder, 'greeting.cmd', '600')
  await expect.poll(() => spawnSync('pgrep', ['-f', 'ping.* -n 3 ']).status, { intervals: [100] }).toBe(0)
  await windows.setPorts({ COM5: display })
  expect((await running).code).toBe(0)
  await expect.poll(display.lines).toEqual(padLines('Late'))
})

test('install.cmd copies the folder, a second install replaces it, and remove.cmd deletes it', async ({
  windows,
  plugInto,
  makeFolder,
  call,
}) => {
  const [display] = await plugInto('COM4')
  const installed = windows.onDriveC('Program Files/Pole Display Greeting')
  // Wine's `schtasks` cannot make such a task, which shows that a failure is reported.
  const refused = await call(await makeFolder('COM4', profile(POSUA, { welcome: ['Hi'] })), 'install.cmd')
  expect(refused).toMatchObject({ code: 1, stdout: expect.stringContaining('The task could not be made') })

  // Wine would run its own program for any file called schtasks.exe.
  standIn(windows, 'schtasks.com')
  for (const given of [
    profile('logic-controls-ld9000', { screen: ['Old'] }),
    profile(POSUA, { welcome: ['New'] }),
  ]) {
    const folder = await makeFolder('COM4', given)
    expect(await call(folder, 'install.cmd')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Installed.'),
    })
    rmSync(folder, { recursive: true })
  }
  expect(readdirSync(installed).sort()).toEqual(['README.txt', 'greeting.cmd', 'part-1.bin', 'remove.cmd'])
  expect((await call(installed, 'greeting.cmd')).code).toBe(0)
  await expect.poll(display.lines).toEqual(padLines('New'))

  expect((await call(installed, 'remove.cmd')).stdout).toContain('Removed.')
  // Wine keeps the running script open, and so keeps its folder.
  expect(readdirSync(installed)).toEqual([])
})
