import { mkdirSync, readFileSync, readdirSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { english } from '../../shared/support/messages/english'
import { createApi } from '../../src-main/api/api'
import { useFakeClock } from '../support/fake-clock'
import { FIRICH, HEART, POSUA, profile } from '../support/profiles'
import { scratchFolder } from '../support/scratch'
import { NO_HARDWARE, at } from '../support/services'

useFakeClock()

function home() {
  const folder = scratchFolder()
  onTestFinished(folder.remove)
  const write = vi.fn(async () => undefined)
  const openSerial = async () => ({ write, setLine: async () => undefined, close: async () => undefined })

  async function start(desktop = undefined) {
    const api = await createApi({
      dataDirectory: folder.path,
      desktop,
      drivers: { ...NO_HARDWARE, openSerial },
    })
    async function call(name, input) {
      const reply = await api.call(name, input)
      if (!reply.ok) throw new Error(reply.reasons.map(english).join('\n'))
      return reply.value
    }
    const store = (model, rest) =>
      call('device.run', {
        task: 't',
        connection: at('COM1'),
        job: { kind: 'store', profile: profile(model, rest) },
      })
    const confirm = (model) =>
      call('device.remember', { port: 'COM1', note: { model, confirmedModel: model, line: at('').line } })
    return { call, store, confirm, close: api.close }
  }
  return { folder, write, start }
}

test('an unknown call, and input that does not fit the contract, are refused', async () => {
  const { call } = await home().start()
  await expect(call('constructor')).rejects.toThrow(/no call “constructor”/)
  await expect(call('device.history', { port: 7 })).rejects.toThrow(/port has the wrong kind of value/)
  await expect(call('profile.open', { path: 'anything.json' })).rejects.toThrow(/Unknown key “path”/)
})

test('a stored write needs the model confirmed for that port', async () => {
  const { start, write } = home()
  const { store, confirm } = await start()
  await confirm(FIRICH)
  await expect(store(POSUA, { welcome: ['Hi'] })).rejects.toThrow(
    /Confirm that the display on COM1 is a POSUA/,
  )
  expect(write).not.toHaveBeenCalled()
  await confirm(POSUA)
  expect(await store(POSUA, { welcome: ['Hi'] })).toMatchObject({ status: 'sent' })
})

test('a port’s model, line and stored characters are remembered across a restart', async () => {
  const { start } = home()
  const first = await start()
  await first.confirm(POSUA)
  const glyphs = [{ code: 160, rows: HEART }]
  await first.store(POSUA, { glyphs, settings: { baud: 2400, charset: 'sweden' } })
  await first.close()

  const { devices } = await (await start()).call('session.load')
  expect(devices.COM1).toMatchObject({ model: POSUA, line: { baud: 2400 }, charset: 'sweden', glyphs })
})

test('a write that fails before anything is stored leaves what is known of the display', async () => {
  const { start, write } = home()
  const { call, store, confirm } = await start()
  await confirm(POSUA)
  const glyphs = [{ code: 160, rows: HEART }]
  await store(POSUA, { glyphs, settings: { charset: 'sweden' } })
  write.mockRejectedValue(new Error('unplugged'))
  expect(await store(POSUA, { welcome: ['Hi'] })).toMatchObject({ status: 'failed', stepsDone: 0 })
  expect((await call('session.load')).devices.COM1).toMatchObject({ charset: 'sweden', glyphs })
})

test.each(['settings.json', 'draft.json'])(
  'a damaged %s is set aside, and the product starts',
  async (name) => {
    const { start, folder } = home()
    folder.write(name, '{"version": 1, "dev')
    const { call, close } = await start()
    await call('session.setPreferences', { theme: 'dark' })
    expect((await call('session.ready')).map(english)).toEqual([
      expect.stringMatching(/was damaged. We renamed the file/),
    ])
    await close()
    const aside = readdirSync(folder.path).find((file) => file.startsWith(`${name}.damaged-`))
    expect(readFileSync(folder.pathOf(aside), 'utf8')).toBe('{"version": 1, "dev')
  },
)

test('a Windows port has one history, however it is spelt', async () => {
  const { call, store, confirm } = await home().start()
  await confirm(FIRICH)
  await store(FIRICH, { welcome: ['Hi'] })
  const lengthOf = async (port) => (await call('device.history', { port })).length
  expect(await Promise.all(['com1', '\\\\.\\COM1', 'COM10'].map(lengthOf))).toEqual([1, 1, 0])
})

test('a damaged history entry is set aside, and the others stay', async () => {
  const { start, folder } = home()
  const { call, store, confirm } = await start()
  await confirm(FIRICH)
  for (const text of ['old', 'new']) await store(FIRICH, { welcome: [text] })
  const [device] = readdirSync(folder.pathOf('history'))
  const [oldest] = readdirSync(folder.pathOf(`history/${device}`)).sort()
  folder.write(`history/${device}/${oldest}`, '\0\0\0')

  expect(await call('device.history', { port: 'COM1' })).toMatchObject([
    { status: 'sent', profile: { welcome: ['new'] } },
  ])
  expect(readdirSync(folder.pathOf(`history/${device}`))).toContainEqual(
    expect.stringContaining(`${oldest}.damaged-`),
  )
})

test('a profile is saved where the user chose, and a failed save leaves no trace', async () => {
  const { start, folder } = home()
  const chooseSavePath = vi.fn(async () => folder.pathOf('shop.poledisplay'))
  const { call } = await start({ chooseSavePath })
  const file = await call('profile.save', {
    profile: profile(POSUA),
    file: { name: '../../Untitled.poledisplay' },
  })
  await call('profile.save', { profile: profile(FIRICH), file })
  expect(chooseSavePath.mock.calls).toEqual([['Untitled.poledisplay']])
  expect(await call('profile.open', { id: file.id })).toMatchObject({ profile: { model: FIRICH } })

  mkdirSync(folder.pathOf('shops/taken'), { recursive: true })
  chooseSavePath.mockResolvedValue(folder.pathOf('shops/taken'))
  await expect(call('profile.save', { profile: profile(POSUA), file: { name: 'x' } })).rejects.toThrow(
    /could not be written/,
  )
  expect(readdirSync(folder.pathOf('shops'))).toEqual(['taken'])
})
