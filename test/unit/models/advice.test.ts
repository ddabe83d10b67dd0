import { describe, expect, test } from 'vitest'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { dipValues } from '../../../shared/models/dip-switches'
import { MODELS, commandSetIds } from '../../../shared/models/registry'
import { draftJob } from '../../../shared/planner/plan-job'
import { english } from '../../../shared/support/messages/english'
import { loadTranslator } from '../../../shared/support/messages/load-translator'
import { store } from '../../support/plans'
import { profile } from '../../support/profiles'

const HEART = { code: 0xa0, char: '♥', rows: ['.#.#.', '#####', '#####', '#####', '.###.', '..#..', '.....'] }

/** Between them, these ask every model for something that it lacks. */
const WISHES = [
  { welcome: ['Hi'] },
  { welcome: ['♥'], glyphs: [HEART] },
  { screen: ['♥'], glyphs: [HEART] },
  { deleteGlyphs: [0x41] },
  { layers: [['One']], animation: { layers: [1] } },
  { marquee: { text: 'Sale' } },
  { screen: ['Hi'], blinkMs: 500 },
  ...['Чай', 'Žluť', '5 €', 'Grüße', 'ｱｲ'].flatMap((text) => [{ screen: [text] }, { welcome: [text] }]),
  ...Object.entries({
    baud: 19200,
    parity: 'even',
    charset: 'russia',
    commandSet: 'dsp800',
    brightness: 2,
    cursor: 'underline',
    displayMode: 'vertical-scroll',
    usbMode: 'cdc',
  }).map(([setting, value]) => ({ settings: { [setting]: value } })),
]

const withInner = (words) =>
  typeof words === 'object' ? [...(words.key ? [words] : []), ...Object.values(words).flatMap(withInner)] : []

/** All that the planner says about a wish, with the messages inside other messages. */
function messagesAbout(target, wish) {
  const { problems, warnings, manual } = draftJob({
    kind: 'store',
    profile: profile(target.model, { ...target, ...wish }),
    values: {},
  })
  return withInner([warnings, [...problems, ...manual].map(({ message }) => message)])
}

const namedSets = ({ params }) => params.sets.map(({ pieces }) => pieces.at(-1).option)

/** For each message that advises a change: whether this display offers a way to make it. */
const CAN_BE_FOLLOWED = {
  'commandSet.by.command': (dialect, advice) =>
    namedSets(advice).every((to) => dialect.can({ op: 'storeCommandSet', to })),
  'commandSet.by.switches': ({ model }, advice) =>
    namedSets(advice).every((to) => dipValues(model, 'commandSet').includes(to)),
  'commandSet.by.automatic': (dialect, advice) =>
    namedSets(advice).every((to) => dialect.model.detectsCommandSet || dialect.can({ op: 'switchSet', to })),
  'commandSet.by.utility': ({ model }) => model.setupUtility?.stores.includes('commandSet'),
  'commandSet.notOffered': (dialect, advice) =>
    namedSets(advice).every(
      (to) =>
        dialect.can({ op: 'storeCommandSet', to }) || dipValues(dialect.model, 'commandSet').includes(to),
    ),
  'lacks.useUtility': ({ model }, { params }) => model.setupUtility?.stores.includes(params.feature),
  'text.why.storedSet': (dialect) => capabilitiesOf(dialect).charset.by !== 'nothing',
  'text.missing': (dialect, { params }) => String(params.canDraw) !== 'true' || dialect.has('defineGlyphs'),
  'manual.switches': ({ model }) => model.dipSwitches,
  'manual.usbMode': ({ model }) => model.usbSwitch,
  'hid.needsCdc': ({ model }) => model.usbSwitch,
  'hid.charset': ({ model }) => model.usbSwitch,
}

const SAID = MODELS.flatMap((model) =>
  commandSetIds(model).map((commandSet) => {
    const target = { model: model.id, commandSet }
    return { ...target, messages: WISHES.flatMap((wish) => messagesAbout(target, wish)) }
  }),
)

describe.each(SAID)('$model in $commandSet', ({ messages, ...target }) => {
  test('is advised only changes that it offers a way to make', () => {
    const dialect = dialectOf(target)
    const impossible = messages.filter(
      (message) => message.key in CAN_BE_FOLLOWED && !CAN_BE_FOLLOWED[message.key](dialect, message),
    )
    expect(impossible.map((message) => english(message))).toEqual([])
  })

  test('is never given a command set’s id in the window', async () => {
    const inWindow = await loadTranslator('en', 'window')
    const ids = new RegExp(
      `\\b(${dialectOf(target)
        .model.commandSets.map(({ id }) => id)
        .join('|')})\\b`,
    )
    expect(messages.map((message) => inWindow(message)).filter((text) => ids.test(text))).toEqual([])
  })
})

test('the wishes bring out every kind of advice about command sets', () => {
  const said = SAID.flatMap(({ messages }) => messages.map(({ key }) => key))
  const kinds = Object.keys(CAN_BE_FOLLOWED).filter((key) => key.startsWith('commandSet.'))
  expect(kinds.filter((key) => !said.includes(key))).toEqual([])
})

test.each([
  [{ welcome: ['Hi'] }, 'can store a welcome message'],
  [{ settings: { baud: 19200 } }, 'can store the baud rate'],
  [{ settings: { charset: 'germany' } }, 'can store the character set'],
  [{ settings: { commandSet: 'cd5220' } }, 'can store the command set'],
  [{ marquee: { text: 'Sale' } }, 'can change the display to one of these command sets'],
])('the LD220’s refusal of %j names its maker’s program', (wish, remedy) => {
  expect(() => store('hp-ld220', wish)).toThrow(`VFD_Setup.exe ${remedy}`)
})

test('the P07303 is not sent to a command set that no known command selects', () => {
  expect(() => store('p07303', { marquee: { text: 'Sale' } })).toThrow(
    /No way is known to change the display/,
  )
})
