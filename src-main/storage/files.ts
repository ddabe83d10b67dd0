import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import { msg } from '../../shared/support/messages/message'
import { ExplainedError, Refusal, errorText, rephrased } from '../../shared/support/errors'
import { checkSize, type FileKind } from '../../shared/support/limits'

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
    return await readLimited(kind, path, createReadStream(path))
  } catch (error) {
    if (error instanceof ExplainedError) throw error
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw new Refusal(
      msg(missing ? 'file.missing' : 'file.cannotRead', { name: path, detail: errorText(error) }),
    )
  }
}

/** As a command takes a file: `-` is standard input. */
export function readFileArgument(kind: FileKind, path: string): Promise<Buffer> {
  return path === '-' ? readLimited(kind, path, process.stdin) : readUserFile(kind, path)
}

/** The old content stays until the new is wholly on disk. */
export async function writeUserFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeFileAtomic(path, Buffer.from(content))
  } catch (error) {
    throw new Refusal(
      msg('file.cannotWrite', {
        name: path,
        detail: (error as NodeJS.ErrnoException).code ?? errorText(error),
      }),
    )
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
