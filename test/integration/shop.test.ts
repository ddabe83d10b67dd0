import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { sameLine } from '../../shared/display/line-settings'
import { Refusal } from '../../shared/support/errors'
import { useFakeClock } from '../support/fake-clock'
import { disk } from '../support/full-disk'
import { HEART, POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { SimulatedShop } from '../support/simulated-shop'

// Days in a shop, from a seed. What is expected comes from the emulated displays and from what the people in the
// shop did, and never from a record. SHOP_DAYS=200 makes a longer run.

useFakeClock()

vi.mock('node:fs/promises', async (original) => {
  const [real, { unlessFull }] = await Promise.all([original(), import('../support/full-disk')])
  return { ...real, writeFile: unlessFull(real.writeFile) }
})
vi.mock('write-file-atomic', async (original) => ({
  default: (await import('../support/full-disk')).unlessFull((await original()).default),
}))

const DAYS = Number(process.env.SHOP_DAYS ?? 12)
const PORTS = 4
const BAUDS = [2400, 9600, 19200, 38400]
const TRIAL = { kind: 'show', profile: profile(POSUA, { screen: ['Test'] }) }
const CONTENTS = [
  { welcome: ['Hello'] },
  { welcome: ['Café'] },
  { welcome: ['Привет'] },
  { welcome: ['Hello'], settings: { charset: 'russia' } },
  { layers: [null, ['Děkujeme']] },
  { welcome: ['Hi ♥'], glyphs: [{ code: 0xa0, char: '♥', rows: HEART }] },
]

const socket = fc.nat(PORTS - 1)
const rarely = (arbitrary, weight = 5) => fc.oneof({ arbitrary: fc.constant(undefined), weight }, arbitrary)
const event = (kind, weight, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
})
const EVENT = fc.oneof(
  event('apply', 12, {
    name: fc.nat(),
    content: fc.constantFrom(...CONTENTS),
    newBaud: fc.option(fc.constantFrom(...BAUDS), { nil: undefined, freq: 2 }),
    start: fc.constantFrom('default', 'last-line', 'last-line', 'true baud'),
    crashAt: rarely(fc.record({ step: fc.oneof(fc.nat(3), fc.constant('baud')), arrives: fc.boolean() }), 3),
    isDiskFull: rarely(fc.constant(true)),
  }),
  event('guess', 1, { name: fc.nat(), baud: fc.constantFrom(...BAUDS) }),
  event('swap', 3, { one: socket, other: socket, linksFollow: fc.boolean() }),
  event('plugIn', 1, {
    port: socket,
    isNumbered: fc.boolean(),
    charset: fc.constantFrom('usa', 'germany', 'russia'),
  }),
  event('link', hasPseudoTerminals ? 2 : 0, { name: fc.constantFrom('left', 'right'), port: socket }),
  event('damage', 2, { what: fc.constantFrom('list', 'records', 'lock') }),
)

/** How the POS program's text looks after a restart. */
function posText(display, codes) {
  display.emulator.powerCycle()
  return display.dotsOf(codes)
}

class Day {
  /** The stored writes that had a disk to be noted on. */
  writes = []
  /** By display: the names under which the program has been shown that display's true settings. */
  knownAs = new Map()
  /** By display: those of its names whose records were damaged, until someone states its settings. */
  doubted = new Map()

  constructor(folder, counts) {
    this.shop = new SimulatedShop(folder, PORTS)
    this.counts = counts
    for (const port of [0, 1, 2]) this.plugIn({ port, isNumbered: port === 0 })
  }

  plugIn({ port, isNumbered, charset }) {
    const display = SimulatedShop.display(isNumbered ? `SN${this.knownAs.size}` : undefined, charset)
    this.knownAs.set(display, new Set())
    this.shop.sockets.set(this.shop.ports[port], display)
  }

  swap({ one, other, linksFollow }) {
    this.shop.swap(this.shop.ports[one], this.shop.ports[other], { linksFollow })
  }

  link({ name, port }) {
    this.shop.link(name, this.shop.ports[port])
  }

  damage({ what }) {
    const list = join(this.shop.home, 'displays.json')
    if (what === 'lock') {
      mkdirSync(`${list}.lock`, { recursive: true })
      return utimesSync(`${list}.lock`, new Date(2099, 0), new Date(2099, 0))
    }
    if (!existsSync(list)) return
    const records = join(this.shop.home, 'displays')
    const files = what === 'list' ? [list] : readdirSync(records).map((name) => join(records, name))
    for (const file of files) writeFileSync(file, '')
    for (const [display, names] of this.knownAs) this.doubted.set(display, new Set(names))
  }

  async guess({ name, baud }) {
    await this.shop.write(this.nameInUse(name), TRIAL, { baud })
  }

  async apply({ name: choice, content, newBaud, start, crashAt, isDiskFull }) {
    const { shop, counts } = this
    const name = this.nameInUse(choice)
    const display = shop.displayAt(name)
    const codes = display.posCodes()
    const before = { line: display.line(), text: posText(display, codes) }
    const values = { job: String(counts.jobs++) }
    const settings = { ...content.settings, baud: newBaud }
    const job = { kind: 'store', profile: profile(POSUA, { ...content, settings }), values }
    const baud = start === 'true baud' ? before.line.baud : undefined

    disk.isFull = isDiskFull
    const result = await shop
      .write(name, job, { baud, lastLine: start === 'last-line', crashAt })
      .catch((error) => (error instanceof Refusal ? { status: 'refused' } : Promise.reject(error)))
    disk.isFull = false
    if (result.status === 'refused') return

    const hasReached = sameLine(result.startLine, before.line)
    const isWarned = result.announced.includes('connection')
    const names = this.knownAs.get(display)
    if (String(posText(display, codes)) !== String(before.text)) {
      counts.changedPosText++
      expect(result.announced, 'a lasting change to POS text is announced').toContain('pos-text')
    }
    const isAmong = (some = new Set()) => (display.serialNumber ? some.size > 0 : some.has(name))
    if (isAmong(this.doubted.get(display))) {
      counts.doubted++
      expect(isWarned, 'a write by a damaged record carries a warning').toBe(true)
    }
    if (baud) this.doubted.delete(display)
    if (!hasReached && isAmong(names)) {
      counts.missedKnownDisplay++
      expect(isWarned, 'a write that misses a known display carries a warning').toBe(true)
    }
    if (isDiskFull && result.status === 'sent') {
      counts.unsaved++
      expect(result.notRecorded?.topic).toBe('not-recorded')
    }
    if (hasReached && result.status === 'sent') counts.wrote++
    if (hasReached && result.status === 'sent' && !isWarned) counts.wroteUnwarned++
    if (result.status === 'crashed') counts.crashed++
    if (result.status === 'crashed' && crashAt.step === 'baud' && newBaud !== result.startLine.baud) {
      counts.crashedInChange++
      const next = await shop.write(name, TRIAL)
      expect(next.announced, 'the write after an interrupted change carries a warning').toContain(
        'connection',
      )
    }
    if (isDiskFull) return
    if (hasReached && result.status === 'sent' && (baud || !isWarned)) names.add(name)
    this.writes.push({ job: values.job, name, display })
  }

  nameInUse(choice) {
    const names = [...this.shop.ports, ...this.shop.links.keys()].filter((name) => this.shop.displayAt(name))
    return names[choice % names.length]
  }

  async live(events) {
    for (const { kind, ...details } of events) {
      await this[kind](details)
      // Nothing can tell a program that a display without a number is no longer behind a name.
      for (const [display, names] of [...this.knownAs, ...this.doubted])
        for (const name of names)
          if (!display.serialNumber && this.shop.displayAt(name) !== display) names.delete(name)
    }
  }

  async expectWholeHistory() {
    const { shop, writes } = this
    const jobsAt = async (name) =>
      (await shop.program().records.historyOf(name)).map(({ values }) => values.job)
    for (const display of [...this.knownAs.keys()].filter(({ serialNumber }) => serialNumber)) {
      shop.sockets = new Map([[shop.ports[0], display]])
      const own = writes.filter((write) => write.display === display).map(({ job }) => job)
      expect((await jobsAt(shop.ports[0])).sort(), 'history follows a serial number').toEqual(own.sort())
    }
    shop.sockets.clear()
    for (const name of new Set(writes.map((write) => write.name))) {
      const there = writes.filter((write) => write.name === name).map(({ job }) => job)
      expect(await jobsAt(name), 'a port keeps its history').toEqual(expect.arrayContaining(there))
    }
  }
}

test(
  'in a shop, harm is announced, doubt is said, and no history is lost',
  { timeout: DAYS * 10_000 },
  async () => {
    const counts = {
      jobs: 0,
      wrote: 0,
      wroteUnwarned: 0,
      changedPosText: 0,
      missedKnownDisplay: 0,
      doubted: 0,
      crashed: 0,
      crashedInChange: 0,
      unsaved: 0,
    }
    const day = fc.asyncProperty(fc.array(EVENT, { minLength: 40, maxLength: 40 }), async (events) => {
      const folder = scratchFolder()
      try {
        const today = new Day(folder, counts)
        await today.live(events)
        await today.expectWholeHistory()
      } finally {
        folder.remove()
      }
    })
    await fc.assert(day, { seed: 19, numRuns: DAYS, endOnFailure: true })

    // A program that refused everything, or always warned, would pass all of the above.
    expect(counts.wrote).toBeGreaterThan(counts.jobs / 2)
    expect(counts.wroteUnwarned).toBeGreaterThan(counts.jobs / 5)
    expect(counts.crashedInChange).toBeGreaterThan(DAYS / 4)
    for (const kind of ['changedPosText', 'missedKnownDisplay', 'doubted', 'crashed', 'unsaved'])
      expect(counts[kind], kind).toBeGreaterThanOrEqual(DAYS)
  },
)
