import { findElectron, findScreen, installAndBuild, run } from './setup.js'

await installAndBuild()
const screen = findScreen()
if (process.platform !== 'linux' || !screen || !(await findElectron())) {
  console.error('The benchmarks need Linux, Electron’s runtime, and either a desktop or xvfb and xauth.')
  process.exit(1)
}
process.exitCode = await run([...screen, 'npx', 'tsx', 'test/benchmarks/run.ts', ...process.argv.slice(2)])
