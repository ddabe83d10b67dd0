import { defineConfig } from '@playwright/test'

// The same specs run in the Electron window and, through the browser host, in Chromium.
export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'electron', testIgnore: '**/*.browser.spec.ts' },
    { name: 'browser', testIgnore: '**/*.electron.spec.ts' },
  ],
})
