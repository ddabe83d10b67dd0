import { defineConfig } from 'vitest/config'
import type { Reporter } from 'vitest/node'

/** Vitest itself only counts what this machine could not run. A name filter skips too, so `npm test` asks. */
const nameSkipped: Reporter = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap(({ children }) => [...children.allTests('skipped')]))
      console.log(`SKIPPED ${test.module.relativeModuleId} > ${test.fullName}`)
  },
}

export default defineConfig({
  test: {
    ...(process.env.NAME_SKIPPED_TESTS && { reporters: ['default', nameSkipped] }),
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 30_000 } },
      {
        test: {
          name: 'integration',
          include: ['test/integration/**/*.test.ts'],
          testTimeout: 90_000,
          maxConcurrency: 8,
        },
      },
    ],
  },
})
