import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = fileURLToPath(new URL('../../dist/main/cli.cjs', import.meta.url))

/** Starts the built command with `home` as its data folder. */
export function startCli(
  home,
  args,
  { input = undefined, keepInputOpen = false, env = {}, command = [process.execPath, CLI] } = {},
) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', POLEDISPLAY_HOME: home, ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
  child.stdin.on('error', () => undefined)
  if (!keepInputOpen) child.stdin.end(input)
  const closed = once(child, 'close')

  return {
    child,
    output,
    async waitFor(stream, pattern) {
      while (!pattern.test(output[stream])) {
        const ended = await Promise.race([
          once(child[stream], 'data').then(() => false),
          closed.then(() => true),
        ])
        if (ended && !pattern.test(output[stream]))
          throw new Error(`Ended without ${pattern}: ${output.stderr}`)
      }
      return pattern.exec(output[stream])[0]
    },
    finished: closed.then(([code]) => ({
      code,
      ...output,
      get json() {
        return JSON.parse(output.stdout)
      },
    })),
  }
}

export function runCli(home, args, options) {
  return startCli(home, args, options).finished
}
