import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A folder of a test's own. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'poledisplay-'))
  return {
    path,
    pathOf: (name) => join(path, name),
    /** Anything but text or bytes is written as JSON. Gives the file's path. */
    write(name, content) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array
      writeFileSync(join(path, name), isRaw ? content : JSON.stringify(content))
      return join(path, name)
    },
    remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }),
  }
}
