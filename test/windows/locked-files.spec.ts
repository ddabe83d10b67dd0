import { mkdirSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse, stringify } from 'devalue'
import { PROJECT } from '../support/cli'
import { POSUA, profile } from '../support/profiles'
import { expect, test as base } from './fixtures'
import { windowsPath } from './wine'

const SETTINGS = { version: 1, preferences: { language: 'cs' } }
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

const test = base.extend({
  /** Has the file locked before the product's `start`, or its first attempt to `read` or `replace` it. */
  async lock({ environment }, use) {
    await use((path, how) => {
      environment.NODE_OPTIONS = `--require ${JSON.stringify(windowsPath(join(PROJECT, 'test/windows/lock-file.cjs')))}`
      environment.LOCK_FILE = JSON.stringify({ path: windowsPath(path), ...how })
    })
  },

  async settingsFile({ scratch }, use) {
    mkdirSync(scratch.pathOf('home'))
    await use(scratch.write('home/settings.json', SETTINGS))
  },

  /** Starts the interface's host, changes the theme as its page would, and stops it. */
  async changeTheme({ poledisplay }, use) {
    await use(async () => {
      const server = poledisplay('serve')
      const url = (await server.waitFor('stdout', /http:\S+\s/)).trim()
      async function call(name, input) {
        const response = await fetch(url.replace('/?', '/call?'), {
          method: 'POST',
          body: stringify({ name, input }),
        })
        return parse(await response.text()).value
      }
      const { preferences } = await call('session.load')
      await call('session.setPreferences', { ...preferences, theme: 'dark' })
      const notices = await call('session.ready')
      server.pressCtrlC()
      return { notices: notices.map(({ key }) => key), stderr: (await server.finished).stderr }
    })
  },

  async rollOut({ plugInto, poledisplay, scratch }, use) {
    const [display] = await plugInto('COM3')
    const file = scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', '{store}'] }))
    const sheet = scratch.write('tills.csv', 'port,store\nCOM3,Brno\n')
    await use(async (report) => {
      const run = poledisplay('batch', windowsPath(file), windowsPath(sheet), '--report', windowsPath(report))
      return { display, result: await run.finished }
    })
  },
})

for (const before of ['read', 'replace']) {
  test(`settings that are locked for a moment before a ${before} lose nothing`, async ({
    settingsFile,
    lock,
    changeTheme,
  }) => {
    lock(settingsFile, { before })
    expect(await changeTheme()).toEqual({ notices: [], stderr: expect.stringContaining('The lock was met') })
    expect(readJson(settingsFile).preferences).toEqual({ language: 'cs', theme: 'dark' })
  })
}

test('settings that stay locked are left as they are, and the user is told', async ({
  settingsFile,
  lock,
  changeTheme,
  scratch,
}) => {
  lock(settingsFile, { before: 'start' })
  expect((await changeTheme()).notices).toContain('storage.unreadable')
  expect(readJson(settingsFile)).toEqual(SETTINGS)
  expect(readdirSync(scratch.pathOf('home')).filter((name) => name.includes('damaged'))).toEqual([])
})

test('the displays’ records survive a lock during another write', async ({
  plugInto,
  poledisplay,
  lock,
  scratch,
}) => {
  await plugInto('COM3', 'COM4')
  const file = scratch.write('shop.poledisplay', profile(POSUA, { settings: { baud: 19200 } }))
  const apply = (port) => poledisplay('apply', windowsPath(file), '--port', port).finished
  const records = scratch.pathOf('home/displays.json')
  await apply('COM3')
  lock(records, { before: 'read' })
  expect(await apply('COM4')).toMatchObject({ code: 0, stderr: expect.stringContaining('The lock was met') })
  const ports = readJson(records).displays.map(({ places }) => places[0].port)
  expect(ports.sort()).toEqual(['COM3', 'COM4'])
})

test('a report that is open in Excel is refused before a byte is sent', async ({
  lock,
  rollOut,
  scratch,
}) => {
  const report = scratch.write('report.csv', 'last week')
  lock(report, { before: 'start' })
  const { display, result } = await rollOut(report)
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('is open in another program') })
  expect(display.hex()).toBe('')
})

test('a report that is opened during the rollout is saved under another name', async ({
  lock,
  rollOut,
  scratch,
}) => {
  const report = scratch.write('report.csv', 'last week')
  lock(report, { before: 'replace', isForGood: true })
  const { result } = await rollOut(report)
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/saved as .*report-2\.csv/) })
  expect(readFileSync(scratch.pathOf('report-2.csv'), 'utf8')).toMatch(/Sent.*Brno/)
  expect(readFileSync(report, 'utf8')).toBe('last week')
})
