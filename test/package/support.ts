import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** A user's environment: nothing handed down by the npm that runs the tests, but for its cache and registry. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(cache|registry|userconfig)$)|INIT_CWD$|NODE_PATH$)/.test(name),
  ),
)

/** Gives standard output, or throws with all that was printed. */
export async function run(cwd, program, ...args) {
  const env = { ...USER_ENV, NO_UPDATE_NOTIFIER: '1' }
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}
