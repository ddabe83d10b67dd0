import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { rowSlice } from '../../../shared/display/geometry'
import { fromArt, sameGlyph } from '../../../shared/display/glyph'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { findReportProtocol } from '../../../shared/models/hid'
import { MODELS } from '../../../shared/models/registry'
import { withWrites } from '../../../shared/planner/memory'
import { changesPosText, contextOf, warningsAbout } from '../../../shared/planner/plan'
import { draftJob } from '../../../shared/planner/plan-job'
import { factoryCharset } from '../../../shared/planner/text/fonts'
import { EVERY_TARGET, hexOf, remembered, topicsOf, warningsOf } from '../../support/plans'
import { HEART, profile } from '../../support/profiles'
import { shopDisplay } from '../../support/shop'

// Every model in the registry, in every stored set, is given jobs of every kind. The emulator's dots are the judge.

const RUNS = Number(process.env.HARM_RUNS ?? 4)
const TEXTS = [
  'Welcome',
  'Store #12',
  'a@b.de $5 [x]',
  'Café',
  'Málaga',
  'Grüße',
  'Coffee 2€',
  '99¢',
  'Привет',
  'Всё для дома',
  'Příliš',
  'Ærø',
  'ｱｲｳ ¥',
  '8–20',
  '5 ₴',
  'I ♥ Málaga',
  '♥ Привет',
]
const OVER_HID = MODELS.filter(findReportProtocol).map(({ id }) => ({ model: id, commandSet: 'hid' }))

function anyJob(target) {
  const dialect = dialectOf(target)
  const can = capabilitiesOf(dialect)
  const isSerial = target.commandSet !== 'hid'
  const text = fc.constantFrom(...TEXTS)
  const lines = text.map((line) => [line])
  const sometimes = (isOffered, value, freq = 2) =>
    isOffered
      ? fc.oneof({ weight: freq - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value() })
      : fc.constant(undefined)
  const motions = [
    {},
    ...(isSerial && can.marqueeLength > 0
      ? TEXTS.slice(1, 9).map((line) => ({ marquee: { text: line } }))
      : []),
  ]
  const codes = [0xa0, 0xb0, 0x7b, can.glyphCodes[0]].filter(
    (code) => can.glyphCodes.includes(code) && code !== 0x20,
  )
  const profiles = fc
    .record({
      welcome: sometimes(isSerial && can.welcome !== 'none', () => lines),
      screen: sometimes(true, () => lines),
      layers: sometimes(isSerial && can.layers > 1, () => lines.map((layer) => [null, layer]), 3),
      motion: sometimes(true, () => fc.constantFrom(...motions), 4),
      plays: fc.boolean(),
      glyphs: sometimes(
        codes.length > 0,
        () => fc.constantFrom(...codes).map((code) => [{ code, char: '♥', rows: HEART }]),
        3,
      ),
      deleteGlyphs: sometimes(can.deletesGlyphs, () => fc.constantFrom(...codes).map((code) => [code]), 8),
      settings: sometimes(
        can.charset.values.length > 0,
        () => fc.record({ charset: fc.constantFrom(...can.charset.values) }),
        6,
      ),
      missing: fc.constantFrom('draw', 'draw', 'replace', 'refuse'),
    })
    .map(({ motion, plays, ...rest }) =>
      profile(target.model, {
        ...target,
        ...rest,
        ...(rest.layers && plays ? { animation: { layers: [2] } } : motion),
      }),
    )
  const tools = [
    { kind: 'stop' },
    { kind: 'orientation' },
    { kind: 'charset-check' },
    { kind: 'demo' },
    { kind: 'erase', lines: 'both' },
  ]
  return fc.oneof(
    {
      weight: 7,
      arbitrary: fc.record({
        kind: fc.constantFrom('store', 'store', 'store', 'show', 'show', 'play'),
        profile: profiles,
      }),
    },
    fc.constantFrom(...tools).map((tool) => ({ ...tool, target })),
  )
}

/** Changes are named code by code where the display is the known one, and at least admitted where it is not. */
function expectNamed(plan, changed, effects, isKnown, topics) {
  if (changed.length > 0) expect(warningsAbout(plan, ...topics)).not.toEqual([])
  if (!isKnown) return
  const named = effects.flatMap(({ changes }) => changes)
  expect(changed.filter((code) => !named.some((change) => change.code === code))).toEqual([])
  const letters = named
    .map(({ before }) => before.char ?? '')
    .filter((char) => /[\p{L}\p{S}\p{P}]/u.test(char))
  const words = warningsOf(plan)
  expect(letters.filter((char) => !words.includes(char))).toEqual([])
}

/** The plan's own text is readable, unless the plan has replaced some of it or says which sets it does not suit. */
function expectReadable(display, text, plan, charset) {
  const hasDoubt = ({ key, params }) =>
    params?.sets?.some((set) => set.key === `charset.${charset}`) ??
    ['warn.replaced', 'warn.hidden', 'warn.fontAssumed', 'warn.glyphsRemembered'].includes(key)
  if (plan.warnings.some(hasDoubt)) return
  // A heart that was stored earlier may stand in for the font's.
  const isOwnHeart = plan.glyphs.some(({ dots }) => sameGlyph(dots, fromArt(HEART)))
  expect(display.reads(text, isOwnHeart ? { '♥': fromArt(HEART) } : {})).toBe(true)
}

function expectHeld({ emulator: { eeprom, dialect } }, { charset, glyphs, lines }) {
  if (charset)
    expect([eeprom.repertoire.page, eeprom.userSet]).toEqual([
      dialect.model.charsets[charset].page,
      charset === 'user',
    ])
  for (const { code, dots } of glyphs) expect(sameGlyph(eeprom.glyphs.get(code) ?? [], dots)).toBe(true)
  for (const { layer, row, codes } of lines) {
    const held = (!layer && eeprom.welcome[row]) || rowSlice(eeprom.layers[layer ?? 1], row)
    expect([...held].slice(0, codes.length)).toEqual(codes)
  }
}

const NOTHING_KNOWN = { glyphs: [], lines: [] }

/**
 * Gives the jobs to a new display. `source` says how its set is known; with `stale`, the first plan starts from
 * another display's memory. Counts in `done` the jobs that were really written.
 */
function runJobs(target, firstCharset, source, jobs, done, stale = undefined) {
  const display = shopDisplay(target, firstCharset)
  let charset = firstCharset
  let memory = { ...NOTHING_KNOWN, charset, ...stale }
  for (const job of jobs) {
    const context = { ...contextOf(memory), charset: memory.charset && { value: memory.charset, source } }
    const plan = draftJob(job, source && context)
    if (plan.problems.length > 0 || plan.steps.length + plan.manual.length === 0) continue
    const isKnown = charset === undefined || (source !== undefined && memory.charset === charset)
    // Nothing can allow for user characters that nobody knows to be stored.
    const mustRead = isKnown || (!stale && memory.glyphs.length === 0)
    const { screen, welcome, layers, settings } = job.profile ?? {}
    const codes = display.posCodes()
    const before = display.dotsOf(codes)
    const changed = () => {
      const after = display.dotsOf(codes)
      return codes.filter((_, index) => after[index] !== before[index])
    }

    const wasSwitched = display.take(plan)
    if (mustRead && !wasSwitched && job.kind === 'show')
      expectReadable(display, (screen ?? welcome ?? [''])[0], plan, charset)
    expectNamed(plan, changed(), plan.posText, isKnown && !stale, [
      'pos-text',
      'pos-text-until-off',
      'unknown-set',
    ])

    display.emulator.powerCycle()
    if (mustRead && job.kind === 'store' && welcome) expectReadable(display, welcome[0], plan, charset)
    const lasting = plan.posText.filter(({ lasts }) => lasts === 'for-good')
    const lost = changed()
    expectNamed(plan, lost, lasting, isKnown, ['pos-text'])
    const isStatedAsFact = lasting.some(({ supposed }) => !supposed)
    if (isStatedAsFact && !stale && job.kind !== 'erase') expect(lost).not.toEqual([])
    if (job.kind !== 'store' || !(welcome || layers || settings)) expect(plan.charset).toBeUndefined()

    charset = plan.charset ?? charset
    memory = withWrites(memory, plan.memory.writes)
    if (!stale) expectHeld(display, memory)
    done.written++
    if (lost.length > 0) done.harmful++
  }
  return memory
}

test.each([...EVERY_TARGET, ...OVER_HID])(
  'on $model in $commandSet the POS program’s text keeps its dots, or the plan names the change',
  (target) => {
    const dialect = dialectOf(target)
    const charsets = Object.keys(dialect.model.charsets)
    const sources = fc.constantFrom(undefined, 'remembered', 'declared')
    const jobs = fc.array(anyJob(target), { minLength: 2, maxLength: 4 })
    const done = { given: 0, written: 0, harmful: 0 }
    for (const [index, charset] of (charsets.length > 0 ? charsets : [undefined]).entries())
      fc.assert(
        fc.property(sources, jobs, (source, sequence) => {
          done.given += sequence.length
          runJobs(target, charset, source, sequence, done)
        }),
        { seed: 10 + index, numRuns: charset ? RUNS : 6 * RUNS },
      )
    expect(done.written).toBeGreaterThan(done.given / 4)
    if (capabilitiesOf(dialect).charset.by !== 'nothing') expect(done.harmful).toBeGreaterThan(0)
  },
  600_000,
)

test.each(MODELS.filter(({ charsets }) => Object.keys(charsets).length > 1))(
  'on $id, asking for the character set of a new display is announced on a display that has another',
  (model) => {
    const charset = factoryCharset(model)
    const job = { kind: 'store', profile: profile(model.id, { settings: { charset } }) }
    const done = { written: 0, harmful: 0 }
    for (const other of Object.keys(model.charsets)) {
      runJobs({ model: model.id }, other, undefined, [job], done)
      runJobs({ model: model.id }, other, 'remembered', [job], done, { charset })
    }
    expect(done.harmful > 0).toBe(
      capabilitiesOf(dialectOf({ model: model.id })).charset.values.includes(charset),
    )
  },
)

describe.each(MODELS.filter(({ charsets }) => charsets.user))('one $id after another on a cable', (model) => {
  const target = { model: model.id }
  const charsets = Object.keys(model.charsets)
  const drawing = fc
    .constantFrom(...TEXTS)
    .map((line) => ({ kind: 'store', profile: profile(model.id, { welcome: [line], missing: 'draw' }) }))
  const job = fc.oneof(drawing, anyJob(target))
  const charset = fc.constantFrom(...charsets)
  const options = { seed: 10, numRuns: 25 * RUNS }

  test('what the last display was given excuses no step, and every lasting change is announced', () => {
    const done = { written: 0, harmful: 0 }
    fc.assert(
      fc.property(
        charset,
        charset,
        drawing,
        job,
        fc.boolean(),
        (lastSet, nextSet, first, next, isDeclared) => {
          const stale = runJobs(target, lastSet, 'declared', [first], { written: 0, harmful: 0 })
          if (isDeclared) runJobs(target, lastSet, 'declared', [next], done, { ...stale, charset: lastSet })
          else runJobs(target, nextSet, 'remembered', [next], done, stale)
        },
      ),
      options,
    )
    expect(done.written).toBeGreaterThan(options.numRuns / 3)
    if (capabilitiesOf(dialectOf(target)).welcome !== 'none')
      expect(done.harmful).toBeGreaterThan(options.numRuns / 10)
  }, 600_000)

  test('a remembered set removes no warning about the same bytes', () => {
    let compared = 0
    fc.assert(
      fc.property(charset, job, (value, one) => {
        const [unknown, known] = [{}, remembered(value)].map((context) => draftJob(one, context))
        const isSame = hexOf(known) === hexOf(unknown) && known.charset === unknown.charset
        if (!isSame || known.problems.length + unknown.problems.length > 0) return
        compared++
        expect(changesPosText(known)).toBe(changesPosText(unknown))
        // A change until power-off may turn out to be one for good.
        const covered = [...topicsOf(known), ...(changesPosText(known) ? ['pos-text-until-off'] : [])]
        expect(covered).toEqual(expect.arrayContaining(topicsOf(unknown)))
      }),
      { ...options, numRuns: 50 * RUNS },
    )
    expect(compared).toBeGreaterThan(10 * RUNS)
  }, 600_000)
})
