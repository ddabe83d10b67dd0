import { execFileSync } from 'node:child_process'
import { readSync } from 'node:fs'
import pty from '@lydell/node-pty'
import { Emulator } from '../../shared/emulator/emulator'
import { SerialSide } from '../../shared/emulator/serial-side'
import { factoryEeprom } from '../../shared/emulator/state'
import { dialectOf } from '../../shared/models/dialect'

/** Guards every test that needs one. `NO_PSEUDO_TERMINALS=1` shows on Linux what the other systems run. */
export const hasPseudoTerminals = process.platform === 'linux' && !process.env.NO_PSEUDO_TERMINALS

function readWaiting(descriptor) {
  const buffer = Buffer.alloc(4096)
  try {
    const length = readSync(descriptor, buffer)
    return length > 0 ? buffer.subarray(0, length) : undefined
  } catch (error) {
    // Nothing is waiting, or nobody has the other end open.
    if (['EAGAIN', 'EIO'].includes(error.code)) return undefined
    throw error
  }
}

/**
 * A real pseudo-terminal with the emulator on its other end. Open `path` as a serial port. With `line` the display is
 * strict, and garbles what is sent at other settings. Of parity, a pseudo-terminal shows only whether it is odd.
 */
export function ptyDisplay({
  model = 'posua-lpos-vfd',
  commandSet = undefined,
  charset = undefined,
  line = undefined,
  quirks = undefined,
} = {}) {
  if (!hasPseudoTerminals) throw new Error('Put this test under describe.runIf(hasPseudoTerminals)')
  const terminal = pty.open({ encoding: null })
  const dialect = dialectOf({ model, commandSet, quirks })
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset, line))
  const strictly = line && new SerialSide(emulator)
  const stty = (setting) => execFileSync('stty', ['-F', terminal.ptsName, setting], { encoding: 'utf8' })
  const baud = () => Number(stty('speed'))
  // The flag stays set when a program goes back to no parity, so it can only tell that odd was never chosen.
  const isOdd = () => line.parity === 'odd' && / parodd/.test(stty('-a'))
  const hostLine = () => ({ baud: baud(), parity: isOdd() ? 'odd' : 'none' })
  const chunks = []
  terminal.master.on('data', (bytes) => {
    chunks.push({ at: performance.now(), bytes })
    if (strictly) strictly.receive(bytes, hostLine(), performance.now())
    else emulator.write(bytes)
  })
  terminal.master.on('error', () => undefined)
  terminal.slave.on('error', () => undefined)

  /** Takes in what the kernel still holds, so that no answer depends on how soon this process was woken. */
  function caughtUp(answer) {
    return () => {
      for (let bytes; !terminal.master.destroyed && (bytes = readWaiting(terminal.fd));)
        terminal.master.emit('data', bytes)
      return answer()
    }
  }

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
    hex: caughtUp(() => Buffer.concat(chunks.map(({ bytes }) => bytes)).toString('hex')),
    lines: caughtUp(() => emulator.frame().lines),
    eeprom: caughtUp(() => emulator.eeprom),
    afterPowerCycle: caughtUp(() => {
      emulator.powerCycle()
      return emulator.frame()
    }),
    /** The rate that the product last set on its end. */
    baud,
    /** Like pulling the plug. */
    close() {
      terminal.slave.destroy()
      terminal.master.destroy()
    },
  }
}
