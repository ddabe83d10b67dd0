import { execFile } from 'node:child_process'
import { lstat, readlink, rm, symlink } from 'node:fs/promises'
import type { LineSettings } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import { DeviceFault, Refusal, errorText } from '../../shared/support/errors'
import { openInTime } from './deadline'
import { openPort, raiseModemLines } from './serial/open-port'
import { readUntilLost } from './serial/read-port'

// The display's end of a cable: for being a display to another program.

export interface Listening {
  /** What the other program opens; for an existing port, this end of it. */
  readonly path: string
  close(): Promise<void>
}

export interface Receiver {
  onData(bytes: Uint8Array): void
  onLost(fault: DeviceFault): void
}

/** node-pty's `open`, which its type declarations leave out. */
interface PtyModule {
  open(options: { encoding: null }): {
    readonly ptsName: string
    readonly master: NodeJS.ReadableStream & { destroy(): void }
    readonly slave: NodeJS.ReadableStream & { destroy(): void }
  }
}

function lossOf(port: string, error: unknown): DeviceFault {
  return new DeviceFault(msg('listen.lost', { port, detail: errorText(error) }))
}

/** A link left by an earlier run is replaced; anything else at that path is the user's. */
async function makeLink(link: string, target: string): Promise<void> {
  const existing = await lstat(link).catch(() => undefined)
  const isOldLink = existing?.isSymbolicLink() && /^\/dev\/(pts\/|ttys)\d+$/.test(await readlink(link))
  if (existing && !isOldLink) throw new Refusal(msg('listen.linkExists', { link }))
  await rm(link, { force: true })
  await symlink(target, link).catch((error: unknown) => {
    throw new Refusal(msg('file.cannotWrite', { name: link, detail: errorText(error) }))
  })
}

export async function listenOnPseudoTerminal(receiver: Receiver, link?: string): Promise<Listening> {
  if (process.platform === 'win32') throw new Refusal(msg('listen.noPty'))
  const { open } = (await import('@lydell/node-pty')) as unknown as PtyModule
  const { ptsName, master, slave } = open({ encoding: null })
  // Raw, or a program that only writes to the path would have each 0A turned into 0D 0A.
  await new Promise((resolve) =>
    execFile('stty', [process.platform === 'linux' ? '-F' : '-f', ptsName, 'raw', '-echo'], resolve),
  )
  master.on('data', (bytes: Uint8Array) => receiver.onData(Uint8Array.from(bytes)))
  master.on('error', (error) => receiver.onLost(lossOf(ptsName, error)))

  const release = (): void => {
    slave.destroy()
    master.destroy()
  }
  if (link) {
    await makeLink(link, ptsName).catch((error: unknown) => {
      release()
      throw error
    })
  }
  return {
    path: link ?? ptsName,
    async close() {
      release()
      if (link) await rm(link, { force: true })
    },
  }
}

export async function listenOnPort(receiver: Receiver, path: string, line: LineSettings): Promise<Listening> {
  const port = await openInTime(path, openPort(path, line))
  // Through a null-modem cable, these tell the other program that the display is ready.
  await raiseModemLines(port)
  let closing = false
  readUntilLost(port, receiver.onData).catch((error: unknown) => {
    if (!closing) receiver.onLost(lossOf(path, error))
  })
  return {
    path,
    async close() {
      closing = true
      await port.close().catch(() => undefined)
    },
  }
}
