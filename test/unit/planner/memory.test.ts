import { describe, expect, test } from 'vitest'
import { unchangedBy } from '../../../shared/planner/memory'
import { changesPosText, contextOf, warningsAbout } from '../../../shared/planner/plan'
import { draftJob, planJob } from '../../../shared/planner/plan-job'
import { harmlessWays } from '../../../shared/planner/pos-text/harmless-ways'
import { english } from '../../../shared/support/messages/english'
import { EVERY_TARGET, declared, hexOf, remembered, show, store, topicsOf } from '../../support/plans'
import { FIRICH, HEART, POS90, POSUA, profile } from '../../support/profiles'
import { shopDisplay } from '../../support/shop'

const heart = [{ code: 0xa0, char: '♥', rows: HEART }]
const wordsOf = (plan, topic) => warningsAbout(plan, topic).map(english).join('\n')
const afterWriting = (model, rest) => contextOf(store(model, rest).memory.after)

describe.each([POSUA, FIRICH])('on %s', (model) => {
  test.each([
    { settings: { charset: 'russia' } },
    { welcome: ['Привет'] },
    { settings: { charset: 'slavonic' } },
    { welcome: ['Привет ♥'], missing: 'draw' },
    { welcome: ['I ♥ it'], glyphs: heart },
    { glyphs: heart },
  ])('%j names what the second display on the cable loses, as it did for the first', (rest) => {
    const first = store(model, rest)
    const second = store(model, rest, contextOf(first.memory.after))
    const changes = ({ posText }) =>
      posText.filter(({ lasts }) => lasts === 'for-good').flatMap((one) => one.changes)
    expect(changes(first)).not.toEqual([])
    expect(changes(second).map(({ code }) => code)).toEqual(
      expect.arrayContaining(changes(first).map(({ code }) => code)),
    )
    expect(changesPosText(second)).toBe(true)
  })

  test('drawing with the set unknown names every character that a new display loses', () => {
    const display = shopDisplay({ model }, 'usa')
    const codes = display.posCodes()
    const before = display.dotsOf(codes)
    const letters = codes.map((code) => display.posText(code.toString(16)))
    const plan = store(model, { welcome: ['Привет ♥'], missing: 'draw' })
    display.take(plan)
    display.emulator.powerCycle()
    const after = display.dotsOf(codes)
    const lost = letters.filter((_, index) => after[index] !== before[index])
    expect(lost).toEqual(expect.arrayContaining(['ä', 'é']))
    expect(lost.length).toBeGreaterThan(60)
    expect(lost.filter((letter) => !wordsOf(plan, 'pos-text').includes(letter))).toEqual([])
  })

  test('a Czech layer after a Russian greeting names the greeting, and how it will look', () => {
    const russian = afterWriting(model, { welcome: ['Привет', 'Open 8-20'] })
    const plan = store(model, { layers: [null, ['Příliš']] }, russian)
    expect(wordsOf(plan, 'stored-text')).toMatch(/^Welcome line 1: “Привет”.*“ĆÓĘóąÔ”[^\n]*$/)
  })

  test('a Russian greeting after a Czech layer names the layer, but not what it replaces itself', () => {
    const czech = afterWriting(model, { welcome: ['Příliš'], layers: [null, ['', 'Děkujeme']] })
    expect(wordsOf(store(model, { welcome: ['Привет'] }, czech), 'stored-text')).toMatch(
      /^Layer 2, line 2: “Děkujeme”[^\n]*$/,
    )
  })

  test('deleting a user character names the greeting that has it', () => {
    const stored = afterWriting(model, { welcome: ['I ♥ it'], glyphs: heart })
    expect(wordsOf(store(model, { deleteGlyphs: [0xa0] }, stored), 'stored-text')).toMatch(
      /“I ♥ it”.*“I á it”/,
    )
  })

  test('only a declared set makes storing that set harmless', () => {
    const harms = (context) => changesPosText(store(model, { settings: { charset: 'usa' } }, context))
    expect([{}, remembered('usa'), declared('usa'), declared('uk')].map(harms)).toEqual([
      true,
      true,
      false,
      true,
    ])
  })

  test.each([
    [{ welcome: ['Coffee 2€'] }, {}, ['replace-always']],
    [{ welcome: ['Coffee 2€'] }, declared('russia'), ['replace-always', 'draw']],
    [{ welcome: ['Café'] }, remembered('russia'), ['replace-always']],
    [{ welcome: ['Hi'], settings: { charset: 'uk' } }, {}, ['leave']],
    [
      { welcome: ['Příliš'], settings: { charset: 'slavonic' } },
      declared('russia'),
      ['replace-always', 'draw'],
    ],
    [{ settings: { charset: 'uk' } }, {}, []],
  ])('%j with %j can keep the POS program’s text by %j', (rest, context, expected) => {
    const draft = (one) => draftJob({ kind: 'store', profile: one }, context)
    const ways = harmlessWays(profile(model, rest), (one) => [draft(one)])
    expect(ways.map(({ way }) => way)).toEqual(expected)
    for (const way of ways) {
      const display = shopDisplay({ model }, 'russia')
      const codes = display.posCodes()
      const before = display.dotsOf(codes)
      display.take(draft(way.profile))
      display.emulator.powerCycle()
      expect(display.dotsOf(codes)).toEqual(before)
    }
  })
})

describe('what the display holds afterwards', () => {
  const held = store(POSUA, { welcome: ['I ♥ it', 'Hi'], glyphs: heart }).memory.after
  const after = (job) => planJob({ target: { model: POSUA }, ...job }, contextOf(held)).memory.after

  test('has no user characters that last only until power-off', () => {
    expect(store(POS90, { glyphs: [{ ...heart[0], code: 0x7b }] }).memory.after.glyphs).toEqual([])
  })

  test('is as before once text is shown', () => {
    expect(show({ model: POSUA }, ['Café'], {}, contextOf(held)).memory.after).toEqual(held)
  })

  test('lacks the erased line and the user characters after an erase', () => {
    expect(after({ kind: 'erase', lines: 'upper' })).toEqual({
      charset: 'user',
      glyphs: [],
      lines: [{ row: 2, codes: [0x48, 0x69] }],
    })
  })

  test('is not known after a tester’s stored command', () => {
    const raw = (...bytes) => after({ kind: 'raw', chunks: [{ bytes: Uint8Array.from(bytes), waitMs: 0 }] })
    expect(raw(0x02, 0x05, 0x53, 0x32, 0x03)).toEqual({ glyphs: [], lines: [] })
    expect(raw(0x48)).toEqual(held)
  })

  test('is only what holds either way, where the write may not have arrived', () => {
    const { writes } = store(POSUA, { welcome: ['Привет', 'Hi'] }, contextOf(held)).memory
    expect(unchangedBy(held, writes)).toEqual({
      glyphs: held.glyphs,
      lines: [{ row: 2, codes: [0x48, 0x69] }],
    })
  })
})

describe('warnings come only when they matter', () => {
  test.each([...EVERY_TARGET, { model: POSUA, commandSet: 'hid' }])(
    'plain text on $model in $commandSet has none',
    (target) => {
      const plan = show(target, ['Hi', 'Open 8-20'])
      expect(plan.warnings).toEqual([])
      expect(plan.steps.filter(({ kind }) => kind === 'font' || kind === 'restore')).toEqual([])
    },
  )

  test('plain text still switches off a stored character that hides one of its letters', () => {
    const stored = afterWriting(POSUA, { glyphs: [{ code: 0x48, rows: HEART }] })
    expect(hexOf(show({ model: POSUA }, ['Hi'], {}, stored))).toContain('1b2500')
  })

  test('a picture that becomes its own sign is no replacement to warn of', () => {
    const topics = (line) => topicsOf(store(POSUA, { welcome: [line], missing: 'draw' }, declared('usa')))
    expect(topics('I ❤ it 🙂')).not.toContain('text')
    expect(topicsOf(store(POSUA, { welcome: ['I ❤ it'], missing: 'replace' }))).toEqual(['text'])
  })
})
