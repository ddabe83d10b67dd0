import { readFileSync, readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import type { Reporter } from 'vitest/node'

/** Vitest itself only counts what this machine could not run. A name filter skips too, so `npm test` asks. */
const nameSkipped: Reporter = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap(({ children }) => [...children.allTests('skipped')]))
      console.log(`SKIPPED ${test.module.relativeModuleId} > ${test.fullName}`)
  },
}

/** A worker loads the source once for all its files. So a file that replaces a module needs a process of its own. */
const MOCKING = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('vi.mock('))

export default defineConfig({
  test: {
    ...(process.env.NAME_SKIPPED_TESTS && { reporters: ['default', nameSkipped] }),
    // Tests on pseudo-terminals mostly wait, so there are more workers than cores.
    maxWorkers: availableParallelism() + 2,
    testTimeout: 90_000,
    maxConcurrency: 8,
    projects: [
      {
        extends: true,
        test: { name: 'plain', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
  },
})
