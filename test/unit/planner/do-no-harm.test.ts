import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromArt, sameGlyph } from '../../../shared/display/glyph'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { findReportProtocol } from '../../../shared/models/hid'
import { MODELS } from '../../../shared/models/registry'
import { draftJob } from '../../../shared/planner/plan-job'
import { english } from '../../../shared/support/messages/english'
import { EVERY_TARGET, warningsOf } from '../../support/plans'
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

/** The change is named code by code where the set is known, and at least admitted where it is not. */
function expectNamed(plan, changed, effects, isKnown) {
  if (isKnown) {
    const named = effects.flatMap(({ changes }) => changes)
    expect(changed.filter((code) => !named.some((change) => change.code === code))).toEqual([])
    const letters = named
      .map(({ before }) => before.char ?? '')
      .filter((char) => /[\p{L}\p{S}\p{P}]/u.test(char))
    expect(letters.filter((char) => !warningsOf(plan).includes(char))).toEqual([])
  } else if (changed.length > 0) {
    expect(warningsOf(plan)).toMatch(/till|user characters|test shape/)
  }
}

function expectReadable(display, { kind, profile: asked }, plan, charset) {
  const isExcused = /Replaced|hides it|assumes its factory|stored last time/.test(warningsOf(plan))
  const doubted = plan.warnings
    .filter(({ params }) => params?.sets)
    .flatMap(({ params }) => params.sets.map(english))
  // A heart that was stored earlier may stand in for the font's.
  const isOwnHeart = plan.glyphs.some(({ dots }) => sameGlyph(dots, fromArt(HEART)))
  const shapes = isOwnHeart ? { '♥': fromArt(HEART) } : {}
  return {
    now() {
      if (kind !== 'show' || isExcused) return
      expect(display.reads((asked.screen ?? asked.welcome ?? [''])[0], shapes)).toBe(true)
    },
    atPowerOn() {
      if (kind !== 'store' || !asked.welcome || isExcused) return
      if (!doubted.includes(english({ key: `charset.${charset}` })))
        expect(display.reads(asked.welcome[0], shapes)).toBe(true)
    },
  }
}

function runJobs(target, firstCharset, source, jobs, ofLastDisplay = []) {
  const display = shopDisplay(target, firstCharset)
  const { emulator } = display
  let charset = firstCharset
  let storedGlyphs = ofLastDisplay
  for (const job of jobs) {
    const plan = draftJob(job, source && { charset, charsetSource: source, storedGlyphs })
    if (plan.problems.length > 0) continue
    const isKnown = source !== undefined || charset === undefined
    // Nothing can allow for user characters that nobody knows to be stored.
    const readable =
      isKnown || storedGlyphs.length === 0 ? expectReadable(display, job, plan, charset) : undefined
    const codes = display.tillCodes()
    const before = display.dotsOf(codes)
    const changed = () => {
      const after = display.dotsOf(codes)
      return codes.filter((_, index) => after[index] !== before[index])
    }

    const wasSwitched = display.take(plan)
    if (!wasSwitched) readable?.now()
    expectNamed(plan, changed(), plan.till ?? [], isKnown)

    emulator.powerCycle()
    readable?.atPowerOn()
    const lasting = (plan.till ?? []).filter(({ lasts }) => lasts === 'for-good')
    expectNamed(plan, changed(), lasting, isKnown)
    if (isKnown && lasting.length > 0) expect(changed()).not.toEqual([])

    const { welcome, layers, settings } = job.kind === 'store' ? job.profile : {}
    if (!welcome && !layers && !settings) expect(plan.charset).toBeUndefined()
    charset = plan.charset ?? charset
    const defined = [...(job.kind === 'store' ? plan.glyphs : []), ...storedGlyphs]
    storedGlyphs = [...emulator.eeprom.glyphs].map(([code, dots]) => ({
      code,
      dots,
      char: defined.find((glyph) => glyph.code === code && String(glyph.dots) === String(dots))?.char,
    }))
  }
  return storedGlyphs
}

test.each([...EVERY_TARGET, ...OVER_HID])(
  'on $model in $commandSet the till’s text keeps its dots, or the plan names the change',
  (target) => {
    const charsets = Object.keys(dialectOf(target).model.charsets)
    const sources = fc.constantFrom(undefined, 'remembered', 'declared')
    const jobs = fc.array(anyJob(target), { minLength: 2, maxLength: 4 })
    for (const [index, charset] of (charsets.length > 0 ? charsets : [undefined]).entries())
      fc.assert(
        fc.property(sources, jobs, (source, sequence) => {
          runJobs(target, charset, source, sequence)
        }),
        { seed: 10 + index, numRuns: charset ? RUNS : 6 * RUNS },
      )
  },
  600_000,
)

test.each(MODELS.filter(({ charsets }) => charsets.user))(
  'on $id what the last display on the cable was given excuses no step',
  ({ id, charsets }) => {
    const target = { model: id }
    const drawing = fc
      .constantFrom(...TEXTS)
      .map((line) => ({ kind: 'store', profile: profile(id, { welcome: [line], missing: 'draw' }) }))
    for (const [index, charset] of Object.keys(charsets).entries()) {
      if (charset === 'user') continue
      fc.assert(
        fc.property(drawing, fc.oneof(drawing, anyJob(target)), (first, next) => {
          runJobs(target, charset, 'declared', [next], runJobs(target, charset, 'declared', [first]))
        }),
        { seed: 10 + index, numRuns: 2 * RUNS },
      )
    }
  },
  600_000,
)
