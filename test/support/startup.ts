import { createServices } from '../../src-main/services'
import { makeStartupFolder } from '../../src-main/startup/make-folder'
import { saveFolder } from '../../src-main/startup/save-folder'
import { findModel } from '../../shared/models/registry'

/** The start-up folder for a profile, with `home` as the data folder. `files` has each file's bytes by name. */
export async function startupFolder(home, profile, port, { line = undefined, ...rest } = {}) {
  const made = await makeStartupFolder(
    createServices(home, () => undefined),
    {
      system: port.startsWith('/') ? 'linux' : 'windows',
      connection: { port, line: line ?? findModel(profile.model).factoryLine },
      profile,
      language: 'en',
      ...rest,
    },
  )
  return {
    warnings: made.warnings,
    files: Object.fromEntries(made.files.map(({ name, bytes }) => [name, Buffer.from(bytes)])),
    sent: Buffer.concat(made.files.filter(({ name }) => name.endsWith('.bin')).map(({ bytes }) => bytes)),
    saveAs: (folder) => saveFolder(folder, made.files),
  }
}
