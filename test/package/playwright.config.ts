import { defineConfig } from '@playwright/test'

// One at a time: packing rebuilds dist.
export default defineConfig({
  outputDir: '../../test-results/package',
  timeout: 600_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
})
