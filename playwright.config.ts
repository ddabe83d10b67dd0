import { defineConfig } from '@playwright/test'

const NEEDS_ELECTRON = '**/*.electron.spec.ts'

// The same specs run in the Electron window and, through the browser host, in Chromium.
export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  reporter: 'list',
  build: { external: ['**/dist/main/*'] },
  projects: [
    {
      name: 'electron',
      // Real windows on one screen would take each other's focus and pointer.
      workers: 1,
      testMatch: process.env.ONE_HOST_PER_SPEC ? NEEDS_ELECTRON : undefined,
    },
    { name: 'browser', testIgnore: NEEDS_ELECTRON },
  ],
})
