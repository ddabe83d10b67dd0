import { readFileSync, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { OpenPort } from './open-port'

// On a device that takes no data, a drain waits in the kernel for ever and a close for 30 s. Either holds one of
// libuv's four threads, which every port and file shares, and the process cannot exit until that thread returns.

/** How long such a call may hold its thread. */
const TURN_MS = 20
const BETWEEN_TURNS_MS = 50
/** It only makes Node ask for the terminal's size again. */
const WAKE_UP = 'SIGWINCH'

/** What serialport's binding has besides. */
interface Binding extends OpenPort {
  readonly fd?: number | null
  flush?(): Promise<void>
}

const ignore = (): void => undefined

/** Linux lists each thread's present system call, with the descriptor as its first argument. */
function threadWaitingOn(descriptor: number): string | undefined {
  // Synchronous, since the pool may have no thread to spare.
  return readdirSync('/proc/self/task').find((thread) => {
    const [, firstArgument] = readFileSync(`/proc/self/task/${thread}/syscall`, 'latin1').split(' ')
    return Number(firstArgument) === descriptor
  })
}

/** A signal sent to a thread's id goes to that thread, and ends its wait. Says whether there was one to send. */
function interrupt(descriptor: number): boolean {
  try {
    const thread = threadWaitingOn(descriptor)
    if (!thread) return false
    // A signal without a handler is dropped, and wakes nobody.
    if (!process.listeners(WAKE_UP).includes(ignore)) process.on(WAKE_UP, ignore)
    return process.kill(Number(thread), WAKE_UP)
  } catch {
    return false
  }
}

/** Says whether the call ended by itself. */
async function takeTurn({ fd }: Binding, call: () => Promise<void>): Promise<boolean> {
  let interrupted = false
  const canInterrupt = process.platform === 'linux' && typeof fd === 'number'
  const timer = canInterrupt
    ? setInterval(() => (interrupted = interrupt(fd) || interrupted), TURN_MS)
    : undefined
  try {
    await call()
    return true
  } catch (error) {
    if (interrupted) return false
    throw error
  } finally {
    clearInterval(timer)
  }
}

/** Waits until the bytes are out, in short turns. Closing the port makes it fail. */
export async function drainInTurns(port: Binding): Promise<void> {
  while (!(await takeTurn(port, () => port.drain()))) await sleep(BETWEEN_TURNS_MS)
}

/** Closes a port and drops what it has not sent. Where there are no signals to use, the flush ends a waiting drain. */
export async function abandon(port: Binding): Promise<void> {
  await port.flush?.().catch(ignore)
  await takeTurn(port, () => port.close())
}
