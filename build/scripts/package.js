import { installAndBuild, run } from './setup.js'

await installAndBuild()
process.exitCode = await run(['npx', 'electron-builder', '--publish=never', ...process.argv.slice(2)])
