import { cpSync, mkdirSync, readFileSync, readdirSync, utimesSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import writeFileAtomic from 'write-file-atomic'
import * as z from 'zod'
import { english } from '../../shared/support/messages/english'
import { createApi } from '../../src-main/api/api'
import { writeUserFile } from '../../src-main/storage/files'
import { JsonFile } from '../../src-main/storage/json-file'
import { runCli } from '../support/cli'
import { useFakeClock } from '../support/fake-clock'
import { FIRICH, HEART, POSUA } from '../support/profiles'
import { RELEASED_DATA, RELEASED_HISTORY } from '../support/released'
import { scratchFolder } from '../support/scratch'
import { NO_HARDWARE, at } from '../support/services'

useFakeClock()

// Only Windows can really hold a file, so here the calls fail as they do there.
vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, readFile: vi.fn(real.readFile) }
})
vi.mock('write-file-atomic', async (original) => ({ default: vi.fn((await original()).default) }))
afterEach(() => vi.resetAllMocks())

const busy = (syscall) => Object.assign(new Error('EBUSY'), { code: 'EBUSY', syscall })
const line = (baud) => ({ baud, parity: 'none' })

function lockForReading(name, times = Infinity) {
  const read = readFile.getMockImplementation()
  readFile.mockImplementation((path, options) =>
    String(path).endsWith(name) && times-- > 0 ? Promise.reject(busy('open')) : read(path, options),
  )
}

function releasedFolder() {
  const folder = scratchFolder()
  onTestFinished(folder.remove)
  cpSync(RELEASED_DATA, folder.path, { recursive: true })
  return { ...folder, read: (name) => readFileSync(folder.pathOf(name), 'utf8') }
}

async function session(folder, use) {
  const api = await createApi({ dataDirectory: folder.path, drivers: NO_HARDWARE })
  async function call(name, input) {
    const reply = await api.call(name, input)
    if (!reply.ok) throw new Error(reply.reasons.map(english).join('\n'))
    return reply.value
  }
  const value = await use(call).finally(() => api.close())
  return { value, notices: (await call('session.ready')).map(english) }
}

const load = (call) => call('session.load')
async function changeAll(call) {
  await call('session.setPreferences', { theme: 'light' })
  await call('device.remember', { port: 'COM20', note: { model: POSUA } })
  return load(call)
}

describe('a data folder of version 1.0', () => {
  const RECORDS = {
    COM3: {
      confirmedModel: POSUA,
      line: line(19200),
      charset: 'user',
      glyphs: [{ code: 0xb0, rows: HEART }],
    },
    COM4: { model: POSUA, line: line(38400), charset: 'russia' },
    COM5: { possibleLines: [line(9600), line(38400)] },
    COM8: { model: FIRICH, commandSet: 'epson', line: line(19200), honourDsr: true },
  }

  test('opens whole, before and after the records are first saved', async () => {
    const folder = releasedFolder()
    const first = await session(folder, load)
    expect(first).toMatchObject({
      notices: [],
      value: {
        preferences: { theme: 'dark', lastPort: 'COM3' },
        devices: RECORDS,
        draft: { values: { store: 'Brno' } },
      },
    })
    await session(folder, async (call) => {
      await changeAll(call)
      await call('session.setPreferences', first.value.preferences)
    })
    expect((await session(folder, load)).value.devices).toEqual({
      ...first.value.devices,
      COM20: { model: POSUA },
    })
  })

  test('resumes its rollout', async () => {
    const { value, notices } = await session(releasedFolder(), async (call) =>
      call('rollout.check', { profile: (await load(call)).draft.profile, connection: at('COM3') }),
    )
    expect(value.rows.map(({ outcome }) => outcome?.status)).toEqual(['sent', 'failed', undefined])
    expect(english(value.rows[1].outcome.reasons[0])).toMatch(/COM9/)
    expect([value.choices.confirmedModel, notices]).toEqual([POSUA, []])
  })

  test('gives the same history on the command line as it did', async () => {
    const folder = releasedFolder()
    const history = (port, ...options) => runCli(folder.path, ['history', '--port', port, ...options])
    expect(await history('COM5')).toMatchObject({ stdout: RELEASED_HISTORY.COM5.text, stderr: '' })
    await session(folder, changeAll)
    // The folder was made on Linux. Windows has always filed every port under its name in capitals.
    for (const port of ['COM3', 'COM9', ...(process.platform === 'win32' ? [] : ['virtual'])])
      expect((await history(port, '--json')).json).toEqual(RELEASED_HISTORY[port].json)
  })

  test('loses no display where its settings are locked at the first start', async () => {
    const folder = releasedFolder()
    const before = folder.read('settings.json')
    lockForReading('settings.json')
    const { notices } = await session(folder, changeAll)
    expect(notices).toEqual([expect.stringMatching(/settings.json could not be read \(EBUSY\). It was left/)])
    expect(folder.read('settings.json')).toBe(before)
    readFile.mockReset()
    expect((await session(folder, load)).value.devices).toMatchObject(RECORDS)
  })
})

test('a file that is held for a moment is read and saved all the same', async () => {
  const folder = releasedFolder()
  lockForReading('settings.json', 3)
  writeFileAtomic.mockRejectedValueOnce(busy('rename'))
  const { value, notices } = await session(folder, changeAll)
  expect([value.devices.COM8.model, notices]).toEqual([FIRICH, []])
  expect(JSON.parse(folder.read('settings.json')).preferences).toEqual({ theme: 'light' })
})

test.each([
  ['settings.json', { version: 2, preferences: 'other' }],
  ['displays.json', { version: 3 }],
  ['draft.json', { version: 1, profile: { version: 2 } }],
  ['history/COM3-6b8aaefd/20990101.json', { version: 2 }],
])('%s from a newer version is neither renamed nor overwritten', async (name, content) => {
  const folder = releasedFolder()
  const { draft } = (await session(folder, load)).value
  folder.write(name, content)
  const { value, notices } = await session(folder, async (call) => {
    await call('session.saveDraft', draft)
    for (const most of [1, 2]) await call('device.history', { port: 'COM3', most })
    return changeAll(call)
  })
  expect(notices).toEqual([expect.stringMatching(/comes from a newer version/)])
  expect(JSON.parse(folder.read(name))).toEqual(content)
  expect(value.devices.COM20).toEqual({ model: POSUA })
})

test('a lock left by a program that died is taken over', async () => {
  const folder = releasedFolder()
  mkdirSync(folder.pathOf('displays.json.lock'))
  utimesSync(folder.pathOf('displays.json.lock'), 1, 1)
  expect((await session(folder, changeAll)).notices).toEqual([])
  expect(readdirSync(folder.path).filter((name) => name.startsWith('displays'))).toEqual([
    'displays',
    'displays.json',
  ])
})

test('migrations run in order, from the version that the file has', async () => {
  const folder = releasedFolder()
  const format = {
    schema: z.object({ version: z.literal(3), trail: z.string() }),
    migrations: [2, 3].map((version) => (older) => ({ version, trail: `${older.trail}${version}` })),
  }
  const read = (version) =>
    new JsonFile(folder.write('any.json', { version, trail: '' }), format, () => undefined).read()
  expect([(await read(1)).trail, (await read(2)).trail, (await read(3)).trail]).toEqual(['23', '3', ''])
})

test('saving over a file that Excel has open says so', async () => {
  writeFileAtomic.mockRejectedValue(busy('rename'))
  await expect(writeUserFile('done.csv', '')).rejects.toThrow(/done.csv is open in another program/)
})
