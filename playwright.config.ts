import { defineConfig } from '@playwright/test'

// The same specs run in the Electron window and, through the browser host, in Chromium.
export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A spec that passes only the second time is still named in the report, as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  projects: [
    // Real windows on one screen would take each other's focus and pointer.
    { name: 'electron', workers: 1 },
    { name: 'browser', testIgnore: '**/*.electron.spec.ts' },
  ],
})
