import { installAndBuild } from './setup.js'

await installAndBuild()
// It needs libraries that a fresh clone has only now.
const { writeWindowsZip } = await import('./standalone/windows-zip.js')
for (const arch of ['x64', 'x86']) console.log(await writeWindowsZip(arch))
