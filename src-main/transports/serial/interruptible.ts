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

function canInterrupt(descriptor: Binding['fd']): descriptor is number {
  return process.platform === 'linux' && typeof descriptor === 'number'
}

/** Linux lists each thread's present system call, with the descriptor as its first argument. */
function threadWaitingOn(descriptor: number): string | undefined {
  // Synchronous, since the pool may have no thread to spare.
  return readdirSync('/proc/self/task').find((thread) => {
    // A close frees its descriptor before it waits, so this thread's own read here may have the same number.
    if (Number(thread) === process.pid) return false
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
  const timer = canInterrupt(fd)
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

/** The same port, with a drain that waits in short turns, and a close that drops what could not be sent. */
export function interruptible(port: Binding): OpenPort {
  let hasUnsentBytes = false
  let isClosing = false
  let drainTurn: Promise<boolean> | undefined
  return {
    read: (...where) => port.read(...where),
    update: (options) => port.update(options),
    get: () => port.get(),
    set: (lines) => port.set(lines),
    write(bytes) {
      hasUnsentBytes = true
      return port.write(bytes)
    },
    async drain() {
      while (!isClosing && !(await (drainTurn = takeTurn(port, () => port.drain()))))
        await sleep(BETWEEN_TURNS_MS)
      hasUnsentBytes = false
    },
    async close() {
      isClosing = true
      if (!hasUnsentBytes) return port.close()
      // Where there are no signals to use, this is all that can end a waiting drain.
      await port.flush?.().catch(ignore)
      // Otherwise the drain would be the last to let go of the port, and would wait on after the close returned.
      if (canInterrupt(port.fd)) await drainTurn?.catch(ignore)
      await takeTurn(port, () => port.close())
    },
  }
}
