import { PNG } from 'pngjs'
import { Emulator } from '../../shared/emulator/emulator'
import { toArt } from '../../shared/display/glyph'
import { dialectOf } from '../../shared/models/dialect'
import { HEART, LETTER_F, POSUA, padLines, profile } from '../support/profiles'
import { expect, expectLines, test } from './support/fixtures'
import { paintedCells } from './support/painted-cells'

const USER = '\ufffd'
const BLANK = Array(7).fill('.....')
// The manuals' examples.
const EURO = ['..##.', '.#..#', '###..', '.#...', '###..', '.#..#', '..##.']
const R = ['####.', '#...#', '#...#', '####.', '#.#..', '#..#.', '#...#', '.....']

const grid = (app) => app.page.getByRole('grid', { name: 'Dots' })
const dot = (app, row, column) => app.page.getByRole('gridcell', { name: `Row ${row}, column ${column}` })
const expectGrid = (app, rows) => expect(grid(app)).toHaveAttribute('data-art', rows.join(' '))
const ownGlyphs = (app) => app.page.getByRole('listbox', { name: 'Your characters' }).getByRole('option')
const mapCode = (app, hex) => app.page.getByRole('option', { name: `(${hex}h)` }).and(app.page.locator('div'))

async function press(app, ...keys) {
  for (const key of keys) await app.page.keyboard.press(key)
}

async function importBytes(app, text) {
  await app.button('Bytes').click()
  await app.dialog.getByRole('textbox').fill(text)
  await app.inDialog('Add 1 character').click()
}

/** Black on transparent, a pixel for each dot. */
function png(rows) {
  const image = new PNG({ width: rows[0].length, height: rows.length })
  ;[...rows.join('')].forEach((mark, pixel) => image.data.set([0, 0, 0, mark === '#' ? 255 : 0], pixel * 4))
  return PNG.sync.write(image)
}

test('a glyph drawn with mouse and keyboard sends nothing until written, then survives a power cycle', async ({
  app,
  plugIn,
}) => {
  const display = plugIn()
  await app.resize(1024, 740)
  await app.chooseDisplay({ port: display.path })
  await app.page.getByRole('radio', { name: 'Align left' }).check()
  await app.typeLines('Shop ')
  await app.goTo('Characters')
  await expectGrid(app, BLANK)
  await app.expectAccessible()

  await dot(app, 7, 1).hover()
  await app.page.mouse.down()
  for (const column of [1, 5]) await dot(app, 1, column).hover()
  await app.page.mouse.up()
  const corner = ['#####', ...Array(6).fill('#....')]
  await expectGrid(app, corner)
  await dot(app, 1, 2).dragTo(dot(app, 1, 4))
  await expectGrid(app, ['#...#', ...corner.slice(1)])
  await press(app, 'Control+z')
  await expectGrid(app, corner)

  await press(app, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space', 'Shift+ArrowLeft', 'Shift+Home')
  await expectGrid(app, LETTER_F)
  await press(app, 'h', 'Alt+ArrowDown')
  await expectGrid(app, ['....#', '#####', '....#', '....#', '.####', '....#', '....#'])
  await press(app, 'Alt+ArrowUp', 'h', 'ControlOrMeta+c', 'Delete')
  await expectGrid(app, BLANK)
  await press(app, 'ControlOrMeta+v')
  await expectGrid(app, LETTER_F)
  await expect.poll(() => paintedCells(app.preview)).toContainEqual(LETTER_F)
  for (const part of [grid(app), app.button('Delete character'), app.page.getByLabel('Code on the display')])
    await expect(part).toBeInViewport({ ratio: 1 })
  await app.expectAccessible()

  await app.goTo('Welcome')
  await app.page.getByLabel('Upper line', { exact: true }).press('End')
  await app.button('Insert ①').click()
  await app.goTo('Characters')
  await app.page.getByLabel('Typed as').fill('₣')
  await press(app, 'Enter')
  await expect(app.page.getByText('Used once in the text.')).toBeVisible()
  await app.expectNothingSent(display)

  await app.write()
  expect(display.hex()).toContain('1b2601b0b0057f09090901')
  const frame = display.afterPowerCycle()
  expect(frame.lines).toEqual(padLines(`Shop ${USER}`))
  expect(toArt(frame.dots[5])).toEqual(LETTER_F)

  await app.button('Delete character').click()
  await expect(app.dialog.getByLabel('Delete from the display')).toBeChecked()
  await app.expectAccessible()
  await app.inDialog('Delete').click()
  await expect(mapCode(app, 'B0')).toHaveAccessibleName(/To be deleted/)
  await app.write()
  expect(display.hex()).toContain('1b3fb0')
  expect(display.afterPowerCycle().lines).toEqual(padLines('Shop'))
})

test('draws by touch, from the library and from the font, and warns of a hidden letter', async ({ app }) => {
  await app.acceptSample()
  await app.goTo('Characters')
  const touch = await app.page.context().newCDPSession(app.page)
  for (const [type, row] of [
    ['touchStart', 1],
    ['touchMove', 4],
    ['touchMove', 7],
  ]) {
    const { x, y } = await dot(app, row, 3).boundingBox()
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + 10, y: y + 10 }] })
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await expect(ownGlyphs(app)).toHaveCount(1)
  await expectGrid(app, Array(7).fill('..#..'))

  await app.button('Start from a built-in character').click()
  await app.dialog.getByRole('searchbox').fill('F')
  await app.expectAccessible()
  await press(app, 'Enter')
  await expectGrid(app, LETTER_F)

  await app.button('Library').click()
  await press(app, 'Space')
  await app.dialog.getByRole('option', { name: '♥' }).click()
  await app.expectAccessible()
  await app.inDialog('Add 2 characters').click()
  await expect(ownGlyphs(app)).toHaveText(['①', '€', '♥'])

  await mapCode(app, '57').click()
  await app.button('Move € here').click()
  const warning = app.page.getByText(
    'The text needs “W”, but the user character at code 87 (57h) hides that character.',
  )
  await expect(warning).toBeVisible()
  await app.expectAccessible()
  await app.button('Move the user character to a free code').click()
  await expect(warning).toBeHidden()

  await app.chooseDisplay({ model: 'Virtuos LCD' })
  await expect(app.page.getByText('loses these characters when it is switched off')).toBeVisible()
  await app.button('Change them to fit').click()
  await expect(app.page.getByRole('alert')).toHaveCount(0)
  await app.chooseDisplay({ model: 'Firich FV-2029', commandSet: 'Aedex' })
  await expect(app.page.getByText(/Firich.*does not have this feature: user characters/)).toBeVisible()
})

test('the manuals’ examples go in and come out as printed', async ({ app, scratch }) => {
  await app.chooseDisplay({ model: 'Virtuos LCD' })
  await app.goTo('Characters')
  await importBytes(app, '1Bh 43h 03h 1Eh 11h 11h 1Eh 14h 12h 11h 00h')
  await expectGrid(app, R)
  await app.button('Export bytes').click()
  await app.expectAccessible()
  const saved = await app.saved(scratch.pathOf('r.bin'), () => app.inDialog('Save as binary…').click())
  expect(saved.toString('hex')).toBe('1b43031e11111e14121100')
  await app.inDialog('Copy').click()
  await press(app, 'Escape')

  await app.button('Bytes').click()
  await press(app, 'ControlOrMeta+v')
  await expect(app.dialog.getByRole('textbox')).toHaveValue(/^1B 43 03 1E 11 11 1E 14 12 11 00 /)
  await app.dialog.getByRole('textbox').fill('14 3E 55 41')
  await expect(app.dialog.getByRole('alert')).toContainText('Found 4 bytes')
  await app.expectAccessible()
  await press(app, 'Escape')
  await importBytes(app, '14 3E 55 41 22')
  await expectGrid(app, [...EURO, '.....'])
})

test('slices a picture into a logo in the message, and refuses a huge one', async ({ app, scratch }) => {
  await app.acceptSample()
  await app.goTo('Characters')
  const choose = (name, bytes) => app.pick(scratch.write(name, bytes), () => app.button('Picture').click())
  const huge = png(HEART)
  for (const offset of [16, 20]) huge.writeUInt32BE(30_000, offset)
  await choose('huge.png', huge)
  await expect(app.notices).toContainText('the limit is 20 megapixels')
  await choose('cut.png', png(HEART).subarray(0, 36))
  await expect(app.notices).toContainText('cut.png could not be read as a picture')

  const upper = LETTER_F.map((row, index) => row + HEART[index])
  await choose('logo.png', png([...upper, ...HEART.map((row) => `.....${row}`)]))
  await expect(app.dialog).toContainText('Takes 2 of')
  await app.expectAccessible()
  await app.inDialog('Put in the message').click()
  await expectGrid(app, LETTER_F)
  await app.write()
  await app.powerCycleVirtual()
  await expectLines(app.virtual, `${USER}${USER}     Welcome!`, ` ${USER}  Have a nice day`)
})

test('the orientation check corrects a display that has the other bit on top', async ({
  app,
  plugIn,
  scratch,
}) => {
  const display = plugIn()
  const odd = new Emulator(dialectOf({ model: POSUA, quirks: { glyphTopBit: 6 } }))
  display.onData((bytes) => odd.write(bytes))
  const firstCell = () => toArt(odd.frame().dots[0])
  const glyphs = [{ code: 160, char: '①', rows: LETTER_F }]
  await app.openProfile(scratch.write('shop.json', profile(POSUA, { welcome: ['①'], glyphs })))
  await expectLines(app.preview, USER)
  await app.chooseDisplay({ port: display.path })
  await app.write()
  expect(firstCell()).toEqual(LETTER_F.toReversed())

  await app.goTo('Characters')
  await app.button('Check orientation').click()
  await app.inDialog('Show the test shape').click()
  await app.acceptReview()
  await expect(app.dialog).toContainText('Which picture matches')
  await app.expectAccessible()
  await app.dialog.locator(`[data-art="${firstCell().join(' ')}"]`).click()
  await app.write()
  expect(firstCell()).toEqual(LETTER_F)

  await app.button('Follow the manual again').click()
  await expect(app.page.getByText('They are now sent as the manual says.')).toBeVisible()
})

test('reads characters back over HID, offering the switch first', async ({ app }) => {
  await app.goTo('Characters')
  await importBytes(app, '14 3E 55 41 22')
  await app.write()
  await press(app, 'Control+z')
  await expect(ownGlyphs(app)).toHaveCount(0)

  await app.button('Read from display').click()
  await app.inDialog('Switch to HID').click()
  await app.inDialog('Start').click()
  await app.inDialog('Done').click()
  await app.button('Read from display').click()
  await expect(app.dialog).toContainText('The display has 1 user character.')
  await app.expectAccessible()
  await app.inDialog('Load into the editor').click()
  await expectGrid(app, EURO)
})
