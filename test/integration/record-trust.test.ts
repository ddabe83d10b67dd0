import { mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { warningsAbout } from '../../shared/planner/plan'
import { english } from '../../shared/support/messages/english'
import { History } from '../../src-main/devices/records/history'
import { useFakeClock } from '../support/fake-clock'
import { disk } from '../support/full-disk'
import { FIRICH, FULL_PROFILE, POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { SimulatedShop } from '../support/simulated-shop'

useFakeClock()

vi.mock('node:fs/promises', async (original) => {
  const [real, { unlessFull }] = await Promise.all([original(), import('../support/full-disk')])
  return { ...real, writeFile: unlessFull(real.writeFile) }
})
vi.mock('write-file-atomic', async (original) => ({
  default: (await import('../support/full-disk')).unlessFull((await original()).default),
}))

const storing = (rest) => ({ kind: 'store', profile: profile(POSUA, rest) })
const toBaud = (baud) => storing({ settings: { baud } })
const HELLO = storing({ welcome: ['Hello'] })

function shopWith(...serialNumbers) {
  const folder = scratchFolder()
  onTestFinished(folder.remove)
  onTestFinished(() => void (disk.isFull = false))
  const shop = new SimulatedShop(folder, 3)
  serialNumbers.forEach((number, index) => shop.sockets.set(shop.ports[index], SimulatedShop.display(number)))
  return shop
}

/** The baud rate at which --last-line writes, and whether a warning comes first. */
async function lastLine(shop, port) {
  const { startLine, announced } = await shop.write(port, HELLO, { lastLine: true })
  return [startLine.baud, announced.includes('connection') ? 'warns' : 'quiet']
}

test('a serial number keeps its record and history, there and back and on', async () => {
  const shop = shopWith('A100')
  const [first, second, third] = shop.ports
  await shop.write(first, toBaud(19200))
  for (const [from, to] of [
    [first, second],
    [second, first],
    [first, third],
  ]) {
    shop.swap(from, to)
    expect(await lastLine(shop, to)).toEqual([19200, 'quiet'])
  }
  expect(await shop.program().records.historyOf(third)).toHaveLength(4)
})

describe.runIf(hasPseudoTerminals)('two stable links exchange their targets', () => {
  async function swapped({ usesRealNames, bauds = [2400, 19200], numbers = [undefined, undefined] }) {
    const shop = shopWith(...numbers)
    const links = ['left', 'right'].map((name, index) => shop.link(name, shop.ports[index]))
    for (const [index, link] of links.entries()) {
      if (usesRealNames) await shop.write(shop.ports[index], HELLO)
      await shop.write(link, toBaud(bauds[index]))
    }
    shop.swap(shop.ports[0], shop.ports[1], { linksFollow: true })
    return { shop, links }
  }

  test.each([
    ['only the links were used', {}, [2400, 19200], 'quiet'],
    ['the real names were used too', { usesRealNames: true }, [2400, 19200], 'warns'],
    ['serial numbers decide', { usesRealNames: true, numbers: ['A', 'B'] }, [2400, 19200], 'quiet'],
    [
      'both displays have the same settings',
      { usesRealNames: true, bauds: [2400, 2400] },
      [2400, 2400],
      'quiet',
    ],
  ])('%s', async (_, story, bauds, warning) => {
    const { shop, links } = await swapped(story)
    expect([await lastLine(shop, links[0]), await lastLine(shop, links[1])]).toEqual(
      bauds.map((baud) => [baud, warning]),
    )
  })

  test('the warning is given under a real name too, and lasts until each display is settled', async () => {
    const { shop, links } = await swapped({ usesRealNames: true })
    expect(await lastLine(shop, shop.ports[1])).toEqual([2400, 'warns'])
    expect(await lastLine(shop, links[0])).toEqual([2400, 'warns'])
    await shop.write(links[0], HELLO, { baud: 2400 })
    expect(await lastLine(shop, links[0])).toEqual([2400, 'quiet'])
    expect(await lastLine(shop, links[1])).toEqual([19200, 'warns'])
  })
})

test.runIf(hasPseudoTerminals).each([
  ['the link', 0],
  ['the real name', 1],
])(
  'where a link and its old target part, a write under %s leaves the other name its doubt',
  async (_, first) => {
    const shop = shopWith(undefined, undefined)
    const names = [shop.link('left', shop.ports[0]), shop.ports[0]]
    await shop.write(names[0], toBaud(19200))
    await shop.write(names[1], HELLO, { lastLine: true })
    shop.link('left', shop.ports[1])
    await shop.write(names[first], HELLO, { baud: 9600 })
    expect(await lastLine(shop, names[first])).toEqual([9600, 'quiet'])
    expect(await lastLine(shop, names[1 - first])).toEqual([19200, 'warns'])
  },
)

describe('a change of baud rate', () => {
  test.each([
    ['a recorded display', true],
    ['a new display', false],
  ])('on a full disk is in the result, and the next write to %s warns', async (_, isRecorded) => {
    const shop = shopWith(undefined)
    const [port] = shop.ports
    if (isRecorded) await shop.write(port, HELLO)
    disk.isFull = true
    const { status, notRecorded } = await shop.write(port, toBaud(19200))
    expect([status, english(notRecorded)]).toEqual([
      'sent',
      expect.stringContaining('new settings: 19200 8N1'),
    ])
    disk.isFull = false
    expect((await shop.write(port, HELLO)).announced).toContain('connection')
    expect(await lastLine(shop, port)).toEqual([9600, 'warns'])
    await shop.write(port, HELLO, { baud: 19200 })
    expect(await lastLine(shop, port)).toEqual([19200, 'quiet'])
  })

  test('is recorded in spite of a lock dated in the future', async () => {
    const shop = shopWith(undefined)
    mkdirSync(join(shop.home, 'displays.json.lock'), { recursive: true })
    utimesSync(join(shop.home, 'displays.json.lock'), new Date(2099, 0), new Date(2099, 0))
    expect((await shop.write(shop.ports[0], toBaud(19200))).notRecorded).toBeUndefined()
    expect(await lastLine(shop, shop.ports[0])).toEqual([19200, 'quiet'])
  })

  const recordIn = (home) => join(home, 'displays', readdirSync(join(home, 'displays'))[0])
  test.each([
    ['the list is emptied', (home) => writeFileSync(join(home, 'displays.json'), '')],
    [
      'the list has no displays',
      (home) => writeFileSync(join(home, 'displays.json'), '{"version":2,"displays":[]}'),
    ],
    ['the record is emptied', (home) => writeFileSync(recordIn(home), '')],
    [
      'only the history is left',
      (home) =>
        ['displays', 'displays.json'].forEach((name) => rmSync(join(home, name), { recursive: true })),
    ],
  ])('is rebuilt as unsure when %s', async (_, damage) => {
    const shop = shopWith('A100')
    const [port] = shop.ports
    await shop.write(port, toBaud(19200))
    damage(shop.home)
    expect([await lastLine(shop, port), await lastLine(shop, port)]).toEqual([
      [19200, 'warns'],
      [19200, 'warns'],
    ])
    await shop.program().records.note(port, { line: { baud: 19200, parity: 'none' } })
    expect(await lastLine(shop, port)).toEqual([19200, 'quiet'])
  })

  test('that started at other settings than the record’s leaves the record unsure', async () => {
    const shop = shopWith(undefined)
    await shop.write(shop.ports[0], toBaud(38400))
    await shop.write(shop.ports[0], toBaud(19200))
    expect(await lastLine(shop, shop.ports[0])).toEqual([19200, 'warns'])
  })
})

test('a guess that only showed text leaves no record', async () => {
  const shop = shopWith(undefined)
  const [port] = shop.ports
  for (const model of [POSUA, FIRICH])
    await shop.write(port, { kind: 'show', profile: profile(model, { screen: ['Hi'] }) }, { baud: 2400 })
  expect(await shop.program().records.at(port)).toBeUndefined()
  expect((await shop.write(port, HELLO)).announced).not.toContain('connection')
})

test('a later program knows the stored greeting that a change of character set spoils', async () => {
  const shop = shopWith(undefined)
  await shop.write(shop.ports[0], storing({ welcome: ['Привет'] }))
  const { announced } = await shop.write(shop.ports[0], storing({ layers: [null, ['Děkujeme']] }))
  expect(announced).toContain('stored-text')
})

test('with only the history left, a display that has moved gets its settings and its greeting back', async () => {
  const shop = shopWith('A100')
  const [first, second] = shop.ports
  await shop.write(first, storing({ welcome: ['Привет'], settings: { baud: 19200 } }))
  for (const name of ['displays', 'displays.json']) rmSync(join(shop.home, name), { recursive: true })
  shop.swap(first, second)
  const job = storing({ layers: [null, ['Děkujeme']] })
  const { plan, startLine } = await shop.write(second, job, { lastLine: true })
  expect(startLine.baud).toBe(19200)
  expect(warningsAbout(plan, 'stored-text').map(english)).toEqual([expect.stringContaining('Привет')])
})

test('the history is saved at the start, before each change of settings, and at the end', async () => {
  const saves = []
  const begin = vi
    .spyOn(History.prototype, 'begin')
    .mockReturnValue(async (update) => void saves.push(update))
  onTestFinished(() => begin.mockRestore())
  const shop = shopWith(undefined)
  await shop.write(shop.ports[0], { kind: 'store', profile: FULL_PROFILE })
  expect(saves.map(({ status, possibleLines }) => status ?? possibleLines?.length)).toEqual([
    undefined,
    2,
    2,
    'sent',
  ])
})
