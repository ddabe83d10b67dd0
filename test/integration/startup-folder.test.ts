import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { decode } from '../../shared/emulator/decode'
import { capabilitiesOf } from '../../shared/models/capabilities'
import { english } from '../../shared/support/messages/english'
import { runCli } from '../support/cli'
import { DIALECT_NAMES, artOf, dialectNamed, display, screenOf } from '../support/emulator'
import { FIRICH, FULL_PROFILE, LETTER_F, POS90, POSUA, profile } from '../support/profiles'
import { scratchFolder } from '../support/scratch'
import { startupFolder } from '../support/startup'

const scratch = scratchFolder()
afterAll(scratch.remove)
const home = scratch.pathOf('home')
const make = (...args) => startupFolder(home, ...args)
const BAKERY = profile(POS90, { welcome: ['Bakery', 'Open 8-20'] })

function shownBy(name, sent, charset = undefined) {
  const emulator = display(name, '', charset)
  emulator.write(sent)
  return emulator
}

describe.each(DIALECT_NAMES)('%s', (name) => {
  const dialect = dialectNamed(name)
  const can = capabilitiesOf(dialect)
  const sentFor = async (rest) =>
    (await make(profile(dialect.model.id, { commandSet: dialect.set.id, ...rest }), 'COM3')).sent

  test('gets its greeting, with no stored step', async () => {
    const sent = await sentFor({ welcome: ['Bakery', 'Open 8-20'], settings: { baud: 4800 } })
    expect(screenOf(shownBy(name, sent))).toBe('Bakery|Open 8-20')
    expect(decode(dialect, sent).filter(({ command, fault }) => fault ?? command?.stored)).toEqual([])
  })

  if (can.glyphLimit > 0 && can.glyphsKept !== 'at-once')
    test('gets a user character', async () => {
      const glyphs = [{ code: can.glyphCodes.at(-1), char: '☂', rows: LETTER_F }]
      const sent = await sentFor({ screen: ['☂ Rain'], glyphs })
      expect(artOf(shownBy(name, sent))).toContain(LETTER_F.join(' '))
      expect(decode(dialect, sent).filter(({ command }) => command?.stored)).toEqual([])
    })

  if (can.marqueeLength > 0)
    test('is left scrolling', async () => {
      const emulator = shownBy(name, await sentFor({ marquee: { text: 'Fresh bread' } }))
      const screens = [0, 1, 2, 3, 4, 5, 6].map((second) => screenOf(emulator, second * 1000))
      expect(screens.join()).toContain('read')
      expect(new Set(screens).size).toBeGreaterThan(2)
    })
})

describe('the plan', () => {
  test('puts the POS program’s code page back where it is known, and warns where it is not', async () => {
    const cafe = profile(FIRICH, { commandSet: 'epson', screen: ['Café'] })
    const known = await make(cafe, 'COM3', { charset: 'russia' })
    const emulator = shownBy('firich/epson', known.sent, 'russia')
    emulator.write(Uint8Array.of(0x1f, 0x24, 1, 2, 0x97, 0xa0, 0xa9))
    expect(screenOf(emulator)).toBe('Café|Чай')
    expect((await make(cafe, 'COM3')).warnings.map(({ topic }) => topic)).toContain('unknown-set')
  })

  test('refuses a user character that the display could only store', async () => {
    const heart = profile(POSUA, { welcome: ['♥'], glyphs: FULL_PROFILE.glyphs })
    await expect(make(heart, 'COM3')).rejects.toMatchObject({ reasons: [{ key: 'glyph.wouldStore' }] })
  })

  test('names what it leaves out of the profile, in the readme too', async () => {
    const { warnings, files } = await make({ ...FULL_PROFILE, welcome: ['Hi'], screen: ['Other'] }, 'COM3')
    const text = warnings.map(english).join('\n')
    expect(text).toMatch(/two messages[^]*leaves out: layers, animation, baud rate, parity, character set\./)
    expect(text).toMatch(
      /leaves out 1 other[^]*sends at 9600 8N1, but the profile sets the display to 19200 8E1/,
    )
    expect(String(files['README.txt'])).toContain('19200 8E1')
  })

  test('uses the code pages that the profile gives for this display', async () => {
    const quirks = { pages: { 21: '866' } }
    const { sent } = await make(profile('hp-ld220', { welcome: ['Чай'], quirks }), 'COM3')
    expect(sent.toString('hex')).toMatch(/1b7415.*97a0a9/)
  })

  test('keeps the profile’s brightness', async () => {
    const { sent } = await make({ ...BAKERY, settings: { brightness: 2 } }, 'COM3')
    expect(sent.toString('hex')).toContain('1f5802')
  })
})

describe('the Windows scripts', () => {
  test('are the same ASCII whatever the text and the port’s spelling', async () => {
    const plain = await make(BAKERY, 'COM12')
    const odd = await make({ ...BAKERY, welcome: ['" & del %1 ^ | !x!', '@PORT@'] }, 'A & b "x" (com 12)')
    for (const name of ['greeting.cmd', 'install.cmd', 'remove.cmd']) {
      expect(String(odd.files[name])).toBe(String(plain.files[name]))
      expect(String(odd.files[name])).toMatch(/^([\x20-\x7e]*\r\n)+$/)
    }
  })

  test('set the port, and pause for at least as long as the plan', async () => {
    const ld9000 = profile('logic-controls-ld9000', { screen: ['Hi'] })
    const { files } = await make(ld9000, 'COM12', { line: { baud: 300, parity: 'odd' } })
    const script = String(files['greeting.cmd'])
    expect(script).toContain('mode %PORT%: BAUD=300 PARITY=o DATA=8 STOP=1 to=off xon=off odsr=off')
    // The 100 ms after the reset round up to a second. Forty characters take 1.5 s at this rate.
    expect(files['part-1.bin'].at(-1)).toBe(0x1f)
    expect(script).toMatch(
      /part-1\.bin" \\\\\.\\%PORT% .*\r\n.*\r\nping -n 2 [^]*part-2\.bin.*\r\n.*\r\nping -n 3 /,
    )
  })

  test('make the start-up task with only the options that Windows XP has', async () => {
    const lines = String((await make(BAKERY, 'COM3')).files['install.cmd']).split('\r\n')
    expect(lines.filter((line) => /^schtasks .*PoleDisplayGreeting /.test(line))).toEqual([
      'schtasks /delete /tn PoleDisplayGreeting /f >nul 2>&1',
      String.raw`schtasks /create /tn PoleDisplayGreeting /tr "\"%TARGET%\greeting.cmd\"" /sc onstart /ru System`,
    ])
  })
})

describe('poledisplay startup', () => {
  let folders = 0
  const newFolder = () => scratch.pathOf(`out/${++folders}`)
  const file = scratch.write('shop.poledisplay', profile(POS90, { welcome: ['{store}'] }))
  const startup = (folder, args, env = {}, path = file) =>
    runCli(home, ['startup', path, '--output', folder, '--json', ...args], { env })
  const WINDOWS = ['--for', 'windows', '--port', 'COM3', '--set', 'store=Brno']
  const LINUX = ['--for', 'linux', '--port', '/dev/ttyUSB7', '--set', 'store=Praha']

  test.concurrent('makes the folder in the user’s language, and replaces only its own files', async () => {
    const folder = newFolder()
    const first = await startup(folder, WINDOWS, { LC_ALL: 'cs_CZ.UTF-8' })
    expect(first.json).toEqual({
      files: ['README.txt', 'greeting.cmd', 'install.cmd', 'remove.cmd', 'part-1.bin'],
      warnings: [],
    })
    expect(readFileSync(join(folder, 'README.txt'), 'utf8')).toMatch(/^\ufeffUVÍTACÍ ZPRÁVA[^]* {4}Brno\r\n/)

    writeFileSync(join(folder, 'notes.txt'), 'mine')
    const second = await startup(folder, LINUX)
    expect(second.json.warnings).toEqual([expect.stringContaining('/dev/serial/by-id')])
    expect(readdirSync(folder).sort()).toEqual([...second.json.files, 'notes.txt'].sort())
    expect(readFileSync(join(folder, 'part-1.bin'), 'latin1')).toContain('Praha')
  })

  test.concurrent('leaves a folder of other files as it is', async () => {
    const folder = newFolder()
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'greeting.cmd'), 'mine')
    const { code, stderr } = await startup(folder, WINDOWS)
    expect([code, stderr]).toEqual([2, expect.stringContaining('holds other files, such as greeting.cmd')])
    expect(readdirSync(folder)).toEqual(['greeting.cmd'])
    expect(readFileSync(join(folder, 'greeting.cmd'), 'utf8')).toBe('mine')
  })

  test.concurrent('makes no folder for a placeholder without a value', async () => {
    const folder = newFolder()
    const { code, stderr } = await startup(folder, WINDOWS.slice(0, 4))
    expect([code, stderr]).toEqual([2, expect.stringContaining('{store}')])
    expect(existsSync(folder)).toBe(false)
  })

  test('does not take a file for a folder', async () => {
    await expect((await make(BAKERY, 'COM3')).saveAs(file)).rejects.toThrow('is a file')
  })

  test.runIf(process.platform === 'linux')('says so where no folder can be made', async () => {
    await expect((await make(BAKERY, 'COM3')).saveAs('/proc/greeting')).rejects.toThrow(
      'could not be written',
    )
  })

  test.each([
    ['windows', 'COM3 & calc', BAKERY, 'startup.notWindowsPort'],
    ['windows', 'COM3\r\ncalc', BAKERY, 'startup.notWindowsPort'],
    ['windows', '/dev/ttyS1', BAKERY, 'startup.notWindowsPort'],
    ['linux', 'COM3', BAKERY, 'startup.notLinuxPort'],
    ['linux', '/dev/ttyS1\nExecStart=/bin/true', BAKERY, 'startup.notLinuxPort'],
    ['linux', 'virtual', BAKERY, 'startup.virtual'],
    ['linux', '/dev/hidraw0', profile(POSUA, { welcome: ['Hi'] }), 'startup.needsCdc'],
    ['windows', 'hid:x', profile('wincor-ba63', { screen: ['Hi'] }), 'startup.needsSerial'],
    ['windows', 'COM3', profile(POS90), 'startup.noText'],
  ])('refuses %s with %j', async (system, port, given, key) => {
    await expect(make(given, port, { system })).rejects.toMatchObject({ reasons: [{ key }] })
  })

  test('refuses a parity that Linux cannot set', async () => {
    await expect(make(BAKERY, '/dev/ttyS1', { line: { baud: 9600, parity: 'mark' } })).rejects.toMatchObject({
      reasons: [{ key: 'port.badParity' }],
    })
  })
})
