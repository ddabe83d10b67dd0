import { readFileSync, symlinkSync } from 'node:fs'
import iconv from 'iconv-lite'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { startCli } from '../support/cli'
import { FULL_PROFILE, POSUA, padLines, profile } from '../support/profiles'
import { hasPseudoTerminals, ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { workbook } from '../support/workbook'

const SHOP = profile(POSUA, { welcome: ['Welcome to {store}', 'Till {till}'] })

describe.runIf(hasPseudoTerminals)('poledisplay batch', { timeout: 30_000 }, () => {
  let scratch, first, second
  beforeEach(() => void ([scratch, first, second] = [scratchFolder(), ptyDisplay(), ptyDisplay()]))
  afterEach(() => {
    first.close()
    second.close()
    scratch.remove()
  })

  function start(sheet, options = [], shop = SHOP) {
    const files = [scratch.write('shop.poledisplay', shop), scratch.write('shops.csv', sheet)]
    return startCli(scratch.pathOf('home'), ['batch', ...files, '--json', ...options])
  }
  const batch = (...args) => start(...args).finished

  it('writes each row to its own display at its own rate, and reports it', async () => {
    const [csv, page] = [scratch.pathOf('report.csv'), scratch.pathOf('report.html')]
    const sheet = `Spring\nport;store;till;baud\n${first.path};Brno;01\n\n${second.path};Köln;02;19200\n`
    const { code, json } = await batch(sheet, ['--report', csv, '--report', page])

    expect(code).toBe(0)
    expect(json).toMatchObject([
      { row: 3, port: first.path, status: 'sent', welcome: ['Welcome to Brno', 'Till 01'] },
      { row: 5, port: second.path, status: 'sent', welcome: ['Welcome to Köln', 'Till 02'] },
    ])
    expect(first.afterPowerCycle().lines).toEqual(padLines('Welcome to Brno', 'Till 01'))
    expect(second.afterPowerCycle().lines).toEqual(padLines('Welcome to Köln', 'Till 02'))
    expect([first.baud(), second.baud()]).toEqual([9600, 19200])
    expect(readFileSync(csv, 'utf8')).toContain(`5,${second.path},Sent,Welcome to Köln,Till 02,19200 8N1`)
    expect(readFileSync(page, 'utf8')).toContain('2 of 2 displays written.')
  })

  it('names hidden rows and unused columns before it writes, and lists line settings in a dry run', async () => {
    const Tills = [
      ['port', 'store', 'till', 'Rychlost', 'Manager'],
      [first.path, 'Brno', 1, 19200, 'Eva'],
    ]
    const sheet = workbook({ Tills }, { rowAttributes: { 2: 'hidden="1"' } })
    expect((await batch(sheet)).stderr).toMatch(
      /^This column is not used: Manager.\nRow 2 is hidden[^]*Row 2, /,
    )

    const files = ['shop.poledisplay', 'shops.csv'].map((name) => scratch.pathOf(name))
    const dry = await startCli(scratch.pathOf('home'), ['batch', ...files, '--dry-run']).finished
    expect(dry.stdout).toMatch(/^\d+ +\S+ +Ready .* 19200 8N1$/m)
  })

  it('goes on past a failure, and retries that row alone', async () => {
    const late = scratch.pathOf('late')
    const sheet = `port,store,till\n${late},Brno,1\n${first.path},Linz,2`
    const run = await batch(sheet)
    expect([run.code, run.json.map(({ status }) => status)]).toEqual([1, ['failed', 'sent']])
    expect(run.stderr).toMatch(/Row 2, .*was not found[^]*--rows 2\n/)

    symlinkSync(second.path, late)
    const before = first.hex()
    const retry = await batch(sheet, ['--rows', '2'])
    expect([retry.code, retry.json]).toMatchObject([0, [{ row: 2, status: 'sent' }]])
    expect(second.afterPowerCycle().lines).toEqual(padLines('Welcome to Brno', 'Till 1'))
    expect(first.hex()).toBe(before)
  })

  it('sends nothing for a port under two names, a wrong option, or a dry run', async () => {
    const alias = scratch.pathOf('alias')
    symlinkSync(first.path, alias)
    const good = `port,store,till\n${first.path},Brno,1\n`
    for (const [sheet, options, cause] of [
      [`${good}${alias},Linz,2`, [], /Row 3: .*alias is the same port as .* in row 2/],
      [good, ['--rows', '9'], /Row 9 of the sheet is not a display/],
      [good, ['--report', scratch.pathOf('none/report.csv')], /could not be written/],
      [good, ['--report', scratch.pathOf('shops.csv')], /would overwrite the sheet/],
    ]) {
      const { code, stderr } = await batch(sheet, options)
      expect([code, stderr]).toEqual([2, expect.stringMatching(cause)])
    }
    const xlsx = workbook({
      Tills: [
        ['port', 'till'],
        [first.path, { value: 1, format: '00' }],
      ],
    })
    const dry = await batch(xlsx, ['--dry-run', '--set', 'store=Linz'])
    expect([dry.code, dry.json]).toMatchObject([
      0,
      [{ status: 'planned', welcome: ['Welcome to Linz', 'Till 01'] }],
    ])
    expect(first.hex()).toBe('')
  })

  it('says which encoding it took, and takes another', async () => {
    const sheet = iconv.encode('port,store,till\nvirtual,Plzeň,1', 'windows-1250')
    const guessed = await batch(sheet, ['--dry-run'])
    expect(guessed.stderr).toMatch(/read as windows-1250: Plzeň\..*--encoding/)
    const chosen = await batch(sheet, ['--dry-run', '--encoding', 'CP1252'])
    expect(chosen.json[0].welcome[0]).toBe('Welcome to Plzeò')
    expect(chosen.stderr).not.toContain('--encoding')
  })

  it('stops between steps on Ctrl+C', async () => {
    const run = start(`port\n${first.path}\n${second.path}`, [], FULL_PROFILE)
    await run.waitFor('stderr', /\[2\//)
    run.child.kill('SIGINT')
    const { code, json } = await run.finished
    expect(code).toBe(130)
    expect(json).toMatchObject(Array(2).fill({ status: 'failed', cancelled: true }))
  })
})
