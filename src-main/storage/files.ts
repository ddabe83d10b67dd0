import { createReadStream } from 'node:fs'
import { access, constants, open, realpath, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { msg } from '../../shared/support/messages/message'
import { ExplainedError, Refusal, errorText, rephrased } from '../../shared/support/errors'
import { checkSize, type FileKind } from '../../shared/support/limits'
import { codeOf, mayBeHeld, patiently } from './retry'

/** Stops at the limit, since a pipe or a device does not tell its size. */
async function readLimited(kind: FileKind, name: string, stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    checkSize(kind, name, (size += chunk.length))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

export async function readUserFile(kind: FileKind, path: string): Promise<Buffer> {
  try {
    checkSize(kind, path, (await stat(path)).size)
    return await patiently(() => readLimited(kind, path, createReadStream(path)))
  } catch (error) {
    if (error instanceof ExplainedError) throw error
    if (codeOf(error) === 'EBUSY') throw new Refusal(msg('storage.inUseForReading', { name: path }))
    const missing = codeOf(error) === 'ENOENT'
    throw new Refusal(
      msg(missing ? 'file.missing' : 'file.cannotRead', { name: path, detail: errorText(error) }),
    )
  }
}

/** As a command takes a file: `-` is standard input. */
export function readFileArgument(kind: FileKind, path: string): Promise<Buffer> {
  return path === '-' ? readLimited(kind, path, process.stdin) : readUserFile(kind, path)
}

function cannotWrite(name: string, error: unknown): Refusal {
  return new Refusal(msg('file.cannotWrite', { name, detail: codeOf(error) ?? errorText(error) }))
}

/** Asked first, since Windows gives the same error for replacing a folder as for a file that is in use. */
async function refuseFolder(name: string): Promise<void> {
  if ((await stat(name).catch(() => undefined))?.isDirectory()) throw cannotWrite(name, 'EISDIR')
}

/** Refuses a file that could not be saved now, and changes nothing. */
export async function checkWritable(name: string): Promise<void> {
  await access(dirname(name), constants.W_OK).catch((error: unknown) => {
    throw cannotWrite(name, error)
  })
  await refuseFolder(name)
  await patiently(async () => (await open(name, 'r+')).close()).catch((error: unknown) => {
    if (mayBeHeld(error)) throw new Refusal(msg('storage.inUse', { name }))
  })
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [first, second] = await Promise.all([one, other].map((path) => realpath(path).catch(() => path)))
  return first === second
}

/** The old content stays until the new is wholly on disk. */
export async function writeUserFile(path: string, content: string | Uint8Array): Promise<void> {
  await refuseFolder(path)
  try {
    await patiently(() => writeFileAtomic(path, Buffer.from(content)))
  } catch (error) {
    // The new content goes to a file of its own first, so only the last move can meet another program.
    const isHeld = mayBeHeld(error) && (error as NodeJS.ErrnoException).syscall === 'rename'
    throw isHeld ? new Refusal(msg('storage.inUse', { name: path })) : cannotWrite(path, error)
  }
}

/** Puts the file's name before each reason for refusing its content. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw rephrased(error, (reason) => msg('file.in', { name, reason }))
  }
}
