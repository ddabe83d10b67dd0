import { defineConfig } from '@playwright/test'

// One at a time: the tests share one Windows, with one set of COM ports.
export default defineConfig({
  outputDir: '../../test-results/windows',
  timeout: 180_000,
  expect: { timeout: 60_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
})
