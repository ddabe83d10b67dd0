import { access, constants } from 'node:fs/promises'

/** Why a device file cannot be opened, asked of the system itself: the drivers' own errors do not say reliably. */
export function deviceFileFault(path: string): Promise<'missing' | 'forbidden' | undefined> {
  return access(path, constants.R_OK | constants.W_OK).then(
    () => undefined,
    ({ code }: NodeJS.ErrnoException) => (code === 'EACCES' || code === 'EPERM' ? 'forbidden' : 'missing'),
  )
}
