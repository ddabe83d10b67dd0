import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import pty from '@lydell/node-pty'
import { Emulator } from '../../shared/emulator/emulator'
import { factoryEeprom } from '../../shared/emulator/state'
import { dialectOf } from '../../shared/models/dialect'

export const hasPseudoTerminals = process.platform === 'linux'

/** A real pseudo-terminal with the emulator on its other end. Open `path` as a serial port. */
export function ptyDisplay({ model = 'posua-lpos-vfd', commandSet = undefined, charset = undefined } = {}) {
  const terminal = pty.open({ encoding: null })
  const dialect = dialectOf({ model, commandSet })
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset))
  const chunks = []
  terminal.master.on('data', (bytes) => {
    chunks.push({ at: performance.now(), bytes })
    emulator.write(bytes)
  })
  terminal.master.on('error', () => undefined)
  terminal.slave.on('error', () => undefined)

  return {
    path: terminal.ptsName,
    emulator,
    chunks,
    onData: (listener) => terminal.master.on('data', listener),
    /** For a product that listens on `path`. node-pty's own reader there would take the bytes first. */
    send(bytes) {
      terminal.slave.destroy()
      terminal.master.write(bytes)
    },
    hex: () => Buffer.concat(chunks.map(({ bytes }) => bytes)).toString('hex'),
    lines: () => emulator.frame().lines,
    afterPowerCycle() {
      emulator.powerCycle()
      return emulator.frame()
    },
    /** The rate that the product last set on its end. */
    baud: () => Number(execFileSync('stty', ['-F', terminal.ptsName, 'speed'], { encoding: 'utf8' })),
    /** Lets bytes that are still in the kernel arrive. */
    settle: () => sleep(60),
    /** Like pulling the plug. */
    close() {
      terminal.slave.destroy()
      terminal.master.destroy()
    },
  }
}
