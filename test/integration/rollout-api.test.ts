import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { DEFAULT_LINE } from '../../shared/display/line-settings'
import { Refusal } from '../../shared/support/errors'
import { createApi } from '../../src-main/api/api'
import { useFakeClock } from '../support/fake-clock'
import { POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals, ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'

useFakeClock()

const SHOP = profile(POSUA, { welcome: ['{store}'], settings: { baud: 19200 } })

describe.runIf(hasPseudoTerminals)('the window’s rollout', { timeout: 30_000 }, () => {
  let scratch, display, api
  beforeEach(async () => {
    scratch = scratchFolder()
    display = ptyDisplay()
    api = await createApi({ dataDirectory: scratch.path })
  })
  afterEach(async () => {
    await api.close()
    display.close()
    scratch.remove()
  })

  async function call(name, input) {
    const reply = await api.call(name, input)
    if (!reply.ok) throw new Refusal(reply.reasons)
    return reply.value
  }
  const open = (text) =>
    call('rollout.open', { file: { name: 'shops.csv', bytes: Buffer.from(text) }, profile: SHOP })
  const check = (shop = SHOP) =>
    call('rollout.check', { profile: shop, connection: { port: display.path, line: DEFAULT_LINE } })
  const write = ({ id }, rows, sameDisplays = true) =>
    call('rollout.write', { task: 'test', id, rows, sameDisplays })
  const statuses = ({ rows }) => rows.map(({ outcome }) => outcome?.status)

  it('starts each display on the one cable afresh, and a redone one where it was left', async () => {
    const sent = []
    api.context.services.devices.traffic.subscribe(({ line }) => sent.push(line.baud))
    await open('store\nBrno\nBrno')
    await call('rollout.choose', { confirmedModel: POSUA })
    const view = await check()
    const ratesOf = async (...args) => (await write(view, ...args), sent.splice(0))

    const first = await ratesOf([2])
    expect(first[0]).toBe(9600)
    expect(await ratesOf([3])).toEqual(first)
    expect((await ratesOf([3]))[0]).toBe(19200)
    expect(await ratesOf([3], false)).toEqual(first)
  })

  it('sends nothing unconfirmed, unchecked, or past a bad row', async () => {
    await open('store\nBrno\nLinz')
    const old = await check()
    await expect(write(old, [2])).rejects.toThrow(/Confirm that the display/)
    await call('rollout.choose', { confirmedModel: POSUA })
    await expect(write(old, [2, 3])).rejects.toThrow(/one display can be written at a time/)
    await open('store\nBrno\nA name of over twenty letters')
    await expect(write(old, [2])).rejects.toThrow(/has changed/)
    await expect(write(await check(), [2])).rejects.toThrow(/Row 3: .*too long/)
    expect(display.hex()).toBe('')
  })

  it('saves and reads the choice of one cable under the word of version 1', async () => {
    await open('store,port\nBrno,virtual')
    await call('rollout.choose', { mode: 'one-cable' })
    await api.close()
    expect(JSON.parse(readFileSync(join(scratch.path, 'rollout.json'), 'utf8')).choices.mode).toBe('bench')

    api = await createApi({ dataDirectory: scratch.path })
    expect((await check()).choices.mode).toBe('one-cable')
  })

  it('keeps progress through a restart and a corrected sheet, but not for another text', async () => {
    await open('store\nBrno\nLinz\nGraz')
    await call('rollout.choose', { confirmedModel: POSUA })
    const view = await check()
    await write(view, [2])
    await call('rollout.skip', { id: view.id, row: 3 })
    await api.close()

    api = await createApi({ dataDirectory: scratch.path })
    expect(statuses(await check())).toEqual(['sent', 'skipped', undefined])
    await expect(open('')).rejects.toThrow(/empty/)
    await open('store\nWien\nBrno\nLinz')
    expect(statuses(await check())).toEqual([undefined, 'sent', 'skipped'])
    const rehearsal = { profile: SHOP, connection: { port: 'virtual', line: DEFAULT_LINE } }
    await write(await call('rollout.check', rehearsal), [2])
    expect(statuses(await check())).toEqual([undefined, 'sent', 'skipped'])
    const other = await check({ ...SHOP, welcome: ['Hello {store}'] })
    expect([statuses(other), other.outdated]).toEqual([[undefined, undefined, undefined], 1])
  })
})
