import { existsSync } from 'node:fs'
import { chmod, mkdir, readFile, readdir, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { zipSync, type Zippable } from 'fflate'
import { Refusal, errorText } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { writeUserFile } from '../storage/files'
import { codeOf } from '../storage/retry'
import { SYSTEMS, type FolderFile } from './make-folder'
import { PART_NAME } from './parts'
import { MADE_BY, README } from './scripts'

/** For a zip: a regular file whose permissions are given in the Unix way. */
const ZIP = { unix: 3, regularFile: 0o100000 }

function modeOf(name: string): number {
  return name.endsWith('.sh') ? 0o755 : 0o644
}

function cannotWrite(name: string, error: unknown): Refusal {
  return new Refusal(msg('file.cannotWrite', { name, detail: codeOf(error) ?? errorText(error) }))
}

/** The files of a start-up folder that was made here earlier. Nothing for any other folder. */
export async function earlierFiles(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((): string[] => [])
  for (const { main, others } of Object.values(SYSTEMS)) {
    const script = await readFile(join(folder, main), 'latin1').catch(() => '')
    if (script.includes(MADE_BY))
      return names.filter((name) => PART_NAME.test(name) || [main, README, ...others].includes(name))
  }
  return []
}

/** Node's own `recursive` never ends where a folder exists but takes no new one, as /proc. */
async function makeFolder(folder: string): Promise<void> {
  if (existsSync(folder) || dirname(folder) === folder) return
  await makeFolder(dirname(folder))
  await mkdir(folder, 0o755).catch((error: unknown) => {
    // Another run may have just made it.
    if (codeOf(error) !== 'EEXIST') throw error
  })
}

/** Takes a new folder, an empty one or an earlier start-up folder. Only files that we made are ever replaced. */
export async function saveFolder(folder: string, files: readonly FolderFile[]): Promise<void> {
  const present = await makeFolder(folder)
    .then(() => readdir(folder))
    .catch((error: unknown) => {
      throw existsSync(folder) && codeOf(error) === 'ENOTDIR'
        ? new Refusal(msg('startup.notAFolder', { folder }))
        : cannotWrite(folder, error)
    })
  const earlier = await earlierFiles(folder)
  // Windows ignores case in names.
  const isWritten = (name: string): boolean =>
    files.some((file) => file.name.toLowerCase() === name.toLowerCase())
  const inTheWay = present.find(
    (name) => !earlier.includes(name) && (earlier.length === 0 || isWritten(name)),
  )
  if (inTheWay) throw new Refusal(msg('startup.folderInUse', { folder, name: inTheWay }))

  for (const { name, bytes } of files) {
    await writeUserFile(join(folder, name), bytes)
    // A flash drive may have no permissions to set. The readme's commands need none.
    await chmod(join(folder, name), modeOf(name)).catch(() => undefined)
  }
  for (const name of earlier.filter((old) => !isWritten(old))) {
    await rm(join(folder, name)).catch((error: unknown) => {
      throw cannotWrite(join(folder, name), error)
    })
  }
}

/** A browser can download only single files. */
export function zipFolder(folder: string, files: readonly FolderFile[]): Uint8Array {
  const entries: Zippable = {}
  for (const { name, bytes } of files)
    entries[`${folder}/${name}`] = [bytes, { os: ZIP.unix, attrs: (ZIP.regularFile | modeOf(name)) << 16 }]
  return zipSync(entries)
}
