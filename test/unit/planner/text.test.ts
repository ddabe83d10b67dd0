import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { draftJob } from '../../../shared/planner/plan-job'
import { FIRICH_CHARSETS, codesByCharacter } from '../../../shared/display/text/charsets'
import { escapePlaceholders } from '../../../shared/display/text/placeholders'
import { atPowerOn, displayAfter, hexOf, show, store, warningsOf, remembered } from '../../support/plans'
import { FIRICH, LCD, POS90, POSUA, padLines, profile } from '../../support/profiles'

const FIRICH_EPSON = { model: FIRICH, commandSet: 'epson' }
const welcomeOf = (rest, values = {}) => atPowerOn({ model: POSUA }, store(POSUA, rest, {}, values)).lines

describe('refusals name the place and the remedy', () => {
  test.each([
    [['ok', 'x'.repeat(23)], /Welcome line 2 is too long: 23 characters, and 20 fit\. Remove 3/],
    [['ab\x03cd'], /Welcome line 1, column 3: a control character \(U\+0003\)/],
    [['a\nb'], /column 2: a control character \(U\+000A\)/],
    [['Ёлка'], /column 1: “Ё”.*Replace it with “Е”/],
    [['Hi {store}'], /the placeholder \{store\} has no value/],
    [['Grüße Привет'], /are in different character sets/],
  ])('%j', (welcome, message) => expect(() => store(POSUA, { welcome })).toThrow(message))

  test.each(['refuse', 'replace', 'draw'])('Arabic is refused under %s', (missing) => {
    expect(() => store(POSUA, { welcome: ['مرحبا'], missing })).toThrow(/column 1.*no 5×7 shape/)
  })

  test('the German set has no brackets', () => {
    expect(() => store(POSUA, { welcome: ['[Sale]'], settings: { charset: 'germany' } })).toThrow(
      /column 1: “\[”/,
    )
  })

  test('every problem is listed, with its fix', () => {
    const { problems } = draftJob({ kind: 'store', profile: profile(POSUA, { welcome: ['Joe’s', 'a – b'] }) })
    expect(problems.map(({ place, unshown }) => [place.row, unshown.original, unshown.replacement])).toEqual([
      [1, '’', "'"],
      [2, '–', '-'],
    ])
  })
})

describe('pasted text', () => {
  test('combining accents, no-break and zero-width spaces need no rule', () => {
    expect(welcomeOf({ welcome: ['Cafe\u0301\u00a0ole\u0301\u200b', 'e\u0301'.repeat(20)] })).toEqual(
      padLines('Café olé', 'é'.repeat(20)),
    )
  })

  test('curly quotes and dashes are replaced on request, with a warning', () => {
    const rest = { welcome: ['“Joe’s” 8–20…'], missing: 'replace' }
    expect(welcomeOf(rest)).toEqual(padLines(`"Joe's" 8-20...`))
    expect(warningsOf(store(POSUA, rest))).toContain('– → -')
  })

  test('a replacement never pushes text off the line', () => {
    const shown = (text) =>
      displayAfter({ model: LCD }, show({ model: LCD }, [text], { missing: 'replace' })).frame().lines[0]
    expect(shown('5 €').trimEnd()).toBe('5 EUR')
    expect(shown('Total to pay     5 €')).toBe('Total to pay     5 E')
  })
})

describe('placeholders and alignment', () => {
  test('a value is text, never a template', () => {
    expect(welcomeOf({ welcome: ['{{ {Store Name}'] }, { store_name: '{x} $&' })).toEqual(
      padLines('{ {x} $&'),
    )
  })

  test('one without a value is one problem, even in a set without braces', () => {
    const rest = { welcome: ['Hi {store}'], settings: { charset: 'germany' } }
    expect(draftJob({ kind: 'store', profile: profile(POSUA, rest) }).problems).toHaveLength(1)
  })

  test('a value is checked like any text', () => {
    expect(() => store(POSUA, { welcome: ['{a}'] }, {}, { a: '\x1b@' })).toThrow(/control character/)
  })

  test('lines are centred after they are filled in', () => {
    expect(welcomeOf({ welcome: ['{a}', ' odd '], align: 'centre' }, { a: 'Brno' })).toEqual(
      padLines('        Brno', '        odd'),
    )
  })
})

describe('choosing the set and page', () => {
  test('€ is D5 in 858', () => expect(hexOf(show(FIRICH_EPSON, ['€']))).toMatch(/1b7402.*d5/))
  test('Привет is in 866', () =>
    expect(hexOf(show({ model: FIRICH }, ['Привет']))).toMatch(/1b6352.*8fe0a8a2a5e2/))
  test('POS90 has no € in any page', () => expect(() => show({ model: POS90 }, ['€'])).toThrow(/“€”/))
  test('POS90 numbers Katakana 2, and voicing takes a cell', () =>
    expect(hexOf(show({ model: POS90 }, ['ガム']))).toMatch(/1b7402.*b6ded1/))

  test('the page in force is preferred', () => {
    expect(hexOf(show(FIRICH_EPSON, ['Grüße'], {}, remembered('germany')))).toMatch(/1b7402.*477281e165/)
    expect(hexOf(show(FIRICH_EPSON, ['Grüße'], {}, remembered('slavonic')))).toContain('1b7407')
  })

  test('the page is chosen after 1B 40, which would undo it', () => {
    expect(hexOf(show(FIRICH_EPSON, ['Привет']))).toMatch(/1b40.*1b7406/)
  })

  test('a stored page that no command selects is reached by initialising', () => {
    const plan = show({ model: FIRICH }, ['5 €'], {}, remembered('germany'))
    expect(
      displayAfter({ model: FIRICH }, plan, { before: '1b 63 52', charset: 'germany' }).frame().lines,
    ).toEqual(padLines('5 €'))
    expect(() => show({ model: FIRICH }, ['5 €'])).toThrow(/stored character set/)
  })

  test('where no page can be selected, a national set is used before a guess', () => {
    const target = { model: POS90, commandSet: 'dsp800' }
    expect(hexOf(show(target, ['Grüße']))).toMatch(/0401493217.*47727d7e65/)
    expect(warningsOf(show({ model: POS90, commandSet: 'aedex' }, ['Grüße']))).toMatch(
      /we assume the character set USA/,
    )
  })
})

test('any text that one stored set has comes back as typed', () => {
  const lineIn = ({ national, page }) => {
    const chars = [...codesByCharacter(national, page).keys()].filter(
      (char) => !'\u00a0\u00ad'.includes(char),
    )
    return fc.string({ unit: fc.constantFrom(...chars), maxLength: 20 })
  }
  const screens = fc
    .constantFrom(...Object.values(FIRICH_CHARSETS))
    .chain((set) => fc.tuple(lineIn(set), lineIn(set)))
  fc.assert(
    fc.property(screens, (lines) => {
      const escaped = lines.map(escapePlaceholders)
      expect(welcomeOf({ welcome: escaped })).toEqual(padLines(...lines))
      expect(displayAfter(FIRICH_EPSON, show(FIRICH_EPSON, escaped)).frame().lines).toEqual(
        padLines(...lines),
      )
    }),
    { seed: 7, numRuns: 400 },
  )
})
