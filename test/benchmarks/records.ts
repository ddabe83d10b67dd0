import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { span } from '../../shared/support/collections'
import { runCli } from '../support/cli'
import { LETTER_F, POSUA, profile } from '../support/profiles'
import { ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { median } from './statistics'

const DISPLAYS = 5000
const RUNS = 7

/** As release 1.1 kept them: each display on a port of its own, with 65 drawn letters. */
function releasedRecords() {
  const glyphs = span(0x80, 0xc0).map((code) => ({ code, char: 'F', rows: LETTER_F }))
  const facts = { model: POSUA, line: { baud: 9600, parity: 'none' }, charset: 'user', glyphs }
  const displays = span(1, DISPLAYS).map((number) => ({
    id: `shop-${number}`,
    places: [{ port: `/no-such-folder/tty${number}`, serialNumber: `SN${number}` }],
    facts,
  }))
  return JSON.stringify({ version: 1, displays })
}

/** The built command stores a plain greeting, which is the shortest write, on a display that is new to the record. */
export async function measureManyRecords() {
  const scratch = scratchFolder()
  const file = scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Hello'] }))
  const displays = []
  async function timeApply(home) {
    displays.push(ptyDisplay())
    const start = performance.now()
    const run = await runCli(scratch.pathOf(home), ['apply', file, '--port', displays.at(-1).path, '--json'])
    if (run.code !== 0 || !run.json.recorded) throw new Error(run.stderr)
    return performance.now() - start
  }
  try {
    mkdirSync(scratch.pathOf('many'))
    writeFileSync(join(scratch.pathOf('many'), 'displays.json'), releasedRecords())
    const migrationMs = await timeApply('many')
    const runs = []
    for (let run = 0; run < RUNS; run++) runs.push([await timeApply(`none-${run}`), await timeApply('many')])
    return {
      migrationMs,
      noneMs: median(runs.map(([none]) => none)),
      manyMs: median(runs.map(([, many]) => many)),
    }
  } finally {
    for (const display of displays) display.close()
    scratch.remove()
  }
}
