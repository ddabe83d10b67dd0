import { existsSync, readFileSync, readdirSync, realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from '@playwright/test'
import { expect, test } from '../e2e/support/fixtures'
import { PROJECT, runCli, startCli } from '../support/cli'
import { POSUA, ascii, padLines, profile } from '../support/profiles'
import { run } from './support'

async function tarball(scratch) {
  await run(PROJECT, 'npm', 'pack', '--pack-destination', scratch.path)
  return scratch.pathOf(readdirSync(scratch.path).find((name) => name.endsWith('.tgz')))
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl(scratch) {
  const repository = scratch.pathOf('source.git')
  await run(scratch.path, 'git', 'init', '--bare', repository)
  const git = (...args) => run(PROJECT, 'git', `--git-dir=${repository}`, '--work-tree=.', ...args)
  await git('add', '--all')
  await git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@test.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'All',
  )
  return `git+${pathToFileURL(repository)}`
}

const npmInstall = (cwd, ...args) => run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', ...args)

async function inProject(scratch, source) {
  scratch.write('package.json', { private: true })
  await npmInstall(scratch.path, source)
  return scratch.pathOf('node_modules/.bin/poledisplay')
}

async function globally(scratch, source) {
  await npmInstall(scratch.path, '--global', '--prefix', scratch.pathOf('prefix'), source)
  return scratch.pathOf('prefix/bin/poledisplay')
}

for (const [way, source, install] of [
  ['from npm pack', tarball, globally],
  ['from a git URL into a project', gitUrl, inProject],
  ['from a git URL globally', gitUrl, globally],
]) {
  test(`installed ${way}, the command applies a profile and serves the interface`, async ({
    scratch,
    plugIn,
  }) => {
    const command = await install(scratch, await source(scratch))
    const installed = join(realpathSync(command), '../../..')
    expect(installed).toContain(realpathSync(scratch.path))
    expect(readdirSync(scratch.path, { recursive: true }).map((path) => basename(path))).not.toContain(
      'electron',
    )
    expect(existsSync(join(installed, 'build/linux/70-pole-display-studio.rules'))).toBe(true)
    expect(readFileSync(join(installed, 'dist/main/THIRD-PARTY-LICENSES.md'), 'utf8')).toContain('## zod')
    expect(readFileSync(join(installed, 'dist/renderer/THIRD-PARTY-LICENSES.md'), 'utf8')).toContain(
      '## pinia',
    )

    const home = scratch.pathOf('home')
    const display = plugIn()
    const file = scratch.write('shop.poledisplay', profile(POSUA, { welcome: ['Bakery', 'Open 8-20'] }))
    const applied = await runCli(home, ['apply', file, '--port', display.path], { command: [command] })
    expect(applied.code, applied.stderr).toBe(0)
    await expect.poll(display.hex).toContain(`02054c32${ascii('Open 8-20'.padEnd(20))}03`)
    expect(display.afterPowerCycle().lines).toEqual(padLines('Bakery', 'Open 8-20'))

    const folder = scratch.pathOf('greeting')
    const startup = ['startup', file, '--for', 'linux', '--port', display.path, '--output', folder]
    expect((await runCli(home, startup, { command: [command] })).code).toBe(0)
    await run(folder, 'sh', 'greeting.sh')
    expect(readFileSync(join(folder, 'greeting.log'), 'utf8')).toContain('Sent.')

    const server = startCli(home, ['serve'], { command: [command] })
    try {
      const url = (await server.waitFor('stdout', /http:\S+\n/)).trim()
      const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH })
      const page = await browser.newPage({ locale: 'en-US' })
      await page.goto(url)
      await page.getByLabel('Upper line', { exact: true }).fill('Served')
      await expect(page.getByTestId('preview')).toHaveAttribute('data-lines', /Served/)
      await browser.close()
    } finally {
      server.child.kill()
      await server.finished
    }
  })
}
