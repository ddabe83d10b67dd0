import { describe, expect, it } from 'vitest'
import { sameLine } from '../../../shared/display/line-settings'
import { candidatesFor } from '../../../shared/find/candidates'
import { commandSetPicture } from '../../../shared/find/command-set-picture'
import { fittingModels } from '../../../shared/find/fitting-models'
import { dialectOf } from '../../../shared/models/dialect'
import { planJob } from '../../../shared/planner/plan-job'
import { FIRICH, POSUA, padLines, profile } from '../../support/profiles'
import { EVERY_DIALECT, displayAt, nameOf, pictureAt, roundOf } from './sweeping'

/** Plays the user after a whole round of rubbish: picks the picture with the display's lower line. */
function pick(dialect, model) {
  const line = dialect.model.factoryLine
  const display = displayAt(dialect, line, 'keep')
  const round = roundOf(model)
  for (const attempt of [...round, round.find((each) => sameLine(each.line, line))])
    display.hear(attempt.bytes, attempt.line)
  const { chunks, looks } = pictureAt(line, model)
  for (const { bytes } of chunks) display.hear(bytes, line)
  const look = looks.find(({ frame }) => frame.lines[1] === display.emulator.frame().lines[1])
  return { display, fits: look?.fits ?? [] }
}

describe.each(EVERY_DIALECT.map((dialect) => [nameOf(dialect), dialect]))('%s', (_, dialect) => {
  it.each([undefined, dialect.model.id])(
    'is among those that fit its picture, given the model %s',
    (model) => {
      expect(pick(dialect, model).fits.map((fit) => fit.dialect)).toContain(dialect)
    },
  )

  it('shows text that is written for the likeliest of them', () => {
    const { display, fits } = pick(dialect)
    const [{ model, commandSet }] = fittingModels(fits)
    const shown = profile(model, { commandSet, screen: ['Tea 2x', 'Total 12'], align: 'left' })
    display.emulator.powerCycle()
    for (const { bytes } of planJob({ kind: 'show', profile: shown }).steps) display.emulator.write(bytes)
    expect(display.emulator.frame().lines).toEqual(padLines('Tea 2x', 'Total 12'))
  })
})

it('tells each of Firich’s sets from the others', () => {
  const { looks } = commandSetPicture(candidatesFor(FIRICH))
  expect(looks.map(({ fits }) => fits.map(({ dialect }) => dialect.set.id))).toEqual([
    ['cd5220'],
    ['epson'],
    ['aedex'],
    ['dsp800'],
  ])
})

describe('the models that fit', () => {
  const firich = dialectOf({ model: FIRICH, commandSet: 'epson' })

  it('begin with POSUA where three sets are live at once', () => {
    const { fits } = pick(dialectOf({ model: POSUA }))
    expect(fittingModels(fits).map(({ model }) => model)).toEqual([POSUA, 'generic-cd5220', 'generic-escpos'])
  })

  it.each([
    ['epson', 'generic-escpos'],
    ['cd5220', 'generic-cd5220'],
  ])('begin with a generic one where several makes have %s', (commandSet, model) => {
    const { fits } = pick(dialectOf({ model: FIRICH, commandSet }))
    expect(fittingModels(fits)[0]).toEqual({ model, commandSet })
  })

  it('begin with the one on record', () => {
    expect(fittingModels(pick(firich).fits, { model: FIRICH })[0]).toEqual({
      model: FIRICH,
      commandSet: 'epson',
    })
  })
})
