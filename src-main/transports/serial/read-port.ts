import { setTimeout as sleep } from 'node:timers/promises'
import type { OpenPort } from './open-port'

const PROBE_MS = 250

async function readForever(port: OpenPort, onData: (bytes: Uint8Array) => void): Promise<never> {
  const buffer = Buffer.alloc(4096)
  for (;;) {
    const { bytesRead } = await port.read(buffer, 0, buffer.length)
    onData(Uint8Array.from(buffer.subarray(0, bytesRead)))
  }
}

/**
 * A port unplugged between two reads gives empty ones, which serialport retries for ever. A drain does fail
 * there, and changes nothing on a port that is only read.
 */
async function probeForever(port: OpenPort): Promise<never> {
  for (;;) {
    await sleep(PROBE_MS, undefined, { ref: false })
    await port.drain()
  }
}

/** Rejects when the port closes or goes away. Close it then, which ends a read that is still trying. */
export function readUntilLost(port: OpenPort, onData: (bytes: Uint8Array) => void): Promise<never> {
  return Promise.race([readForever(port, onData), probeForever(port)])
}
