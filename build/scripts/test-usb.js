import { installAndBuild, run } from './setup.js'

// Further arguments go to Node's test runner, such as --test-name-pattern=stalled.
await installAndBuild()
const tests = ['--test-reporter=./test/usb/reporter.js', ...process.argv.slice(2), 'test/usb/main.js']
process.exitCode = await run(['bash', 'test/usb/guest/boot', process.execPath, ...tests])
