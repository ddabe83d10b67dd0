import { existsSync, mkdirSync, readFileSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { findModel } from '../../shared/models/registry'
import { createServices } from '../../src-main/services'
import { CLI, runCli } from '../support/cli'
import { plugIn } from '../support/plug-in'
import { POSUA, profile } from '../support/profiles'
import { hasPseudoTerminals } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { NO_HARDWARE } from '../support/services'

const TO_RUSSIA = { welcome: ['Hi'], settings: { charset: 'russia' } }
/** Code page 437 has these at 82 and 84, where code page 866 has Cyrillic letters. */
const LOST_LETTERS = /é → В.*ä → Д/

function desk(whenFinished) {
  const folder = scratchFolder()
  whenFinished(folder.remove)
  const home = folder.pathOf('home')
  let files = 0
  return {
    home,
    /** Nothing can be sent to it, so whatever is printed came before the first byte. */
    absentPort: folder.pathOf('absent'),
    run: (...args) => runCli(home, args),
    file: (rest, model = POSUA) => folder.write(`${files++}.json`, profile(model, rest)),
    sheet: (...rows) => folder.write(`${files++}.csv`, ['port,charset', ...rows].join('\n')),
    remember: (port, facts) =>
      createServices(home, () => undefined, NO_HARDWARE).records.note(port, { model: POSUA, ...facts }),
  }
}

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name)))
  return paths.map((path) => [path, statSync(path).isFile() && readFileSync(path, 'utf8')])
}

describe('before the first byte', { concurrent: true }, () => {
  test.for([
    ['apply'],
    ['apply', '--json'],
    ['apply', '--dry-run'],
    ['batch'],
    ['batch', '--json'],
    ['batch', '--dry-run', '--json'],
  ])(
    '%s %s names the letters lost, though the last display had that character set',
    async (args, context) => {
      const { run, file, sheet, remember, absentPort } = desk(context.onTestFinished)
      await remember(absentPort, { charset: 'russia' })
      const where = args[0] === 'apply' ? ['--port', absentPort] : [sheet(absentPort)]
      context.expect((await run(...args, file(TO_RUSSIA), ...where)).stderr).toMatch(LOST_LETTERS)
    },
  )

  test('show warns', async ({ expect, onTestFinished }) => {
    const { run, absentPort } = desk(onTestFinished)
    const { json, stderr } = await run('show', '--model', POSUA, '--port', absentPort, 'Привет', '--json')
    expect([json.status, json.warnings.length > 0]).toEqual(['failed', true])
    for (const warning of json.warnings) expect(stderr.split(warning)).toHaveLength(2)
  })

  test('batch never cuts a warning of harm from a long list', async ({ expect, onTestFinished }) => {
    const { run, file, sheet, remember, absentPort } = desk(onTestFinished)
    const { charsets } = findModel(POSUA)
    const offered = Object.keys(charsets).filter((charset) => !['russia', 'user'].includes(charset))
    for (const charset of offered) await remember(absentPort + charset, { charset: 'user' })
    const rows = offered.map((charset) => `${absentPort}${charset},${charset}`)
    const { stderr } = await run('batch', file(TO_RUSSIA), sheet(...rows), '--dry-run')
    expect(stderr).toContain('There are more notes')
    expect(stderr).toMatch(new RegExp(`Row ${rows.length + 1}: These characters change permanently`))
  })

  test('a command set that was stored is missed with a warning', async ({ expect, onTestFinished }) => {
    const { run, file, remember, absentPort } = desk(onTestFinished)
    const model = 'partner-cd7220'
    await remember(absentPort, { model, commandSet: 'epson' })
    const warningsFor = async (rest) =>
      (await run('apply', file(rest, model), '--port', absentPort, '--dry-run', '--json')).json.warnings
    const warning = expect.stringMatching(/last used the .* command set/)
    expect(await warningsFor({ screen: ['Hi'] })).toContainEqual(warning)
    expect(await warningsFor({ screen: ['Hi'], commandSet: 'epson' })).not.toContainEqual(warning)
    expect(await warningsFor({ settings: { commandSet: 'epson' } })).not.toContainEqual(warning)
  })
})

test('plan says that it knows no display', async ({ expect, onTestFinished }) => {
  const { run, file } = desk(onTestFinished)
  const cafe = file({ welcome: ['Café'] })
  expect((await run('plan', cafe)).stdout).toMatch(/knows no display.*--dry-run/)
  expect((await run('plan', cafe, '--json')).json.notes).toEqual([
    expect.stringContaining('knows no display'),
  ])
})

describe.runIf(hasPseudoTerminals)('on a display', { concurrent: true }, () => {
  test('a dry run has the write’s bytes and warnings, and saves nothing', async (context) => {
    const { expect, onTestFinished } = context
    const { run, file, remember, home } = desk(onTestFinished)
    const display = plugIn({ charset: 'russia' }, onTestFinished)
    const apply = ['apply', file({ welcome: ['Café'] }), '--port', display.path, '--last-line', '--json']
    await run(...apply, '--dry-run', '--charset', 'russia')
    expect(existsSync(home)).toBe(false)

    await remember(display.path, { charset: 'russia', line: { baud: 19200, parity: 'none' } })
    const before = contentsOf(home)
    const { json: planned } = await run(...apply, '--dry-run')
    expect([contentsOf(home), display.hex(), planned.line.baud]).toEqual([before, '', 19200])

    const { json: written, stderr } = await run(...apply)
    expect(display.hex()).toBe(planned.steps.map(({ hex }) => hex.toLowerCase()).join(''))
    expect(written.warnings).toEqual(planned.warnings)
    expect(stderr.slice(0, stderr.indexOf('[1/'))).toMatch(/В → é/)
  })

  test('--keep-pos-text refuses a harmful apply, and lets a harmless one through', async (context) => {
    const { expect, onTestFinished } = context
    const { run, file, remember } = desk(onTestFinished)
    const display = plugIn({}, onTestFinished)
    await remember(display.path, { charset: 'russia' })
    const apply = (rest, ...options) =>
      run('apply', file(rest), '--port', display.path, '--keep-pos-text', '--json', ...options)
    for (const options of [[], ['--dry-run']]) {
      const { code, json } = await apply(TO_RUSSIA, ...options)
      expect([code, json.status, display.hex()]).toEqual([2, 'refused', ''])
      expect(json.errors.join()).toMatch(LOST_LETTERS)
    }
    expect((await apply(TO_RUSSIA, '--dry-run', '--charset', 'russia')).code).toBe(0)
    expect((await apply({ welcome: ['Hello'] })).json.status).toBe('sent')
  })

  test('--keep-pos-text writes no row of a batch while one is harmful', async (context) => {
    const { expect, onTestFinished } = context
    const { run, file, sheet } = desk(onTestFinished)
    const displays = ['russia', 'usa'].map((charset) => plugIn({ charset }, onTestFinished))
    const rows = sheet(`${displays[0].path},russia`, `${displays[1].path},`)
    const batch = ['batch', file({ welcome: ['Привет'] }), rows, '--keep-pos-text', '--json']
    const { code, json } = await run(...batch)
    expect([code, ...displays.map((display) => display.hex())]).toEqual([2, '', ''])
    expect(json.errors[0]).toMatch(/^Row 3: /)
    expect((await run(...batch, '--rows', '2')).json).toMatchObject([{ row: 2, status: 'sent' }])
  })

  test('a write survives a limit on file size, and the next one warns', async (context) => {
    const { expect, onTestFinished } = context
    const { run, file, home } = desk(onTestFinished)
    const apply = ['apply', file({ settings: { baud: 19200 } }), '--port', plugIn({}, onTestFinished).path]
    const command = ['sh', '-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, CLI]
    const { json } = await runCli(home, [...apply, '--json'], { command })
    expect(json).toMatchObject({ status: 'sent', recorded: false })
    expect((await run(...apply, '--dry-run')).stderr).toContain('could not be saved on this computer')
  })

  test('a change of baud rate that cannot be saved is in the JSON', async ({ expect, onTestFinished }) => {
    const { run, file, sheet, home } = desk(onTestFinished)
    const display = plugIn({}, onTestFinished)
    mkdirSync(join(home, 'displays.json'), { recursive: true })
    const faster = file({ settings: { baud: 19200 } })
    const unsaved = {
      status: 'sent',
      recorded: false,
      line: { baud: 19200 },
      warnings: expect.arrayContaining([expect.stringContaining('new settings: 19200 8N1')]),
    }
    expect((await run('apply', faster, '--port', display.path, '--json')).json).toMatchObject(unsaved)
    expect((await run('batch', faster, sheet(display.path), '--json')).json).toMatchObject([unsaved])
  })
})
