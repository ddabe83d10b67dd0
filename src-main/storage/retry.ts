import { setTimeout as sleep } from 'node:timers/promises'

/** What Windows says while a virus scanner, a backup program or a spreadsheet has a file open. */
const HELD_CODES = ['EBUSY', 'EPERM', 'EACCES']
const PAUSES_MS = [10, 20, 50, 100, 200, 300, 400, 400, 500]

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR'
}

/** Whether another program may be the cause. Elsewhere than on Windows, a lack of permission is just that. */
export function mayBeHeld(error: unknown): boolean {
  return process.platform === 'win32' ? HELD_CODES.includes(codeOf(error) ?? '') : codeOf(error) === 'EBUSY'
}

/** Tries for two seconds while another program holds the file. */
export async function patiently<T>(operation: () => Promise<T>): Promise<T> {
  for (const pauseMs of PAUSES_MS) {
    try {
      return await operation()
    } catch (error) {
      if (!mayBeHeld(error)) throw error
      await sleep(pauseMs)
    }
  }
  return operation()
}
