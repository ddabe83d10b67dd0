import { runCli } from '../support/cli'
import { POSUA } from '../support/profiles'
import { ptyDisplay } from '../support/pty-display'
import { scratchFolder } from '../support/scratch'
import { median } from './statistics'

const RUNS = 30

/** The built command and a Node that does nothing, in turn, each from start to exit. */
export async function measureShow() {
  const home = scratchFolder()
  const display = ptyDisplay()
  async function time(args, options = undefined) {
    const startedAt = performance.now()
    const { code, stderr } = await runCli(home.path, args, options)
    if (code !== 0) throw new Error(stderr)
    return performance.now() - startedAt
  }

  const times = { show: [], node: [] }
  for (let run = 0; run < RUNS; run++) {
    times.show.push(await time(['show', '--model', POSUA, '--port', display.path, `Total ${run}`]))
    if (display.lines()[0].trim() !== `Total ${run}`) throw new Error('The display did not get its text')
    times.node.push(await time(['-e', '0'], { command: [process.execPath] }))
  }
  display.close()
  home.remove()
  return { showMs: median(times.show), nodeMs: median(times.node) }
}
