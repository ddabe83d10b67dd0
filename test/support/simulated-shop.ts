import { rmSync, symlinkSync } from 'node:fs'
import { basename } from 'node:path'
import { sameLine } from '../../shared/display/line-settings'
import { startFrom } from '../../shared/devices/start'
import { createServices } from '../../src-main/services'
import { POSUA } from './profiles'
import { NO_HARDWARE } from './services'
import { shopDisplay } from './shop'

/** POSUA's command. */
const STORE_BAUD = /^020542..03$/

/**
 * Emulated displays on the sockets of one computer. A port is an empty file, so that links to it are real.
 * Every command is a program of its own, which shares only the data folder with the others.
 */
export class SimulatedShop {
  /** By port: the display that is plugged in. */
  sockets = new Map()
  /** By link: the port that it leads to. */
  links = new Map()

  constructor(folder, portCount) {
    this.folder = folder
    this.home = folder.pathOf('home')
    this.ports = Array.from({ length: portCount }, (_, index) => folder.write(`tty${index}`, ''))
  }

  static display(serialNumber = undefined, charset = undefined) {
    const display = shopDisplay({ model: POSUA }, charset)
    return { ...display, serialNumber, line: () => display.emulator.eeprom.line }
  }

  displayAt(name) {
    return this.sockets.get(this.links.get(name) ?? name)
  }

  link(name, port) {
    const link = this.folder.pathOf(name)
    rmSync(link, { force: true })
    symlinkSync(port, link)
    this.links.set(link, port)
    return link
  }

  /** Exchanges what is plugged into two ports. Stable links follow their displays, as under /dev/serial/by-id. */
  swap(one, other, { linksFollow = false } = {}) {
    const [first, second] = [this.sockets.get(one), this.sockets.get(other)]
    this.sockets.set(one, second).set(other, first)
    for (const [link, port] of linksFollow ? this.links : [])
      if (port === one || port === other) this.link(basename(link), port === one ? other : one)
  }

  /** `beforeStep` may return a promise that never settles, as when the program dies. */
  program(beforeStep = () => undefined) {
    const listSerial = async () =>
      [...this.sockets].flatMap(([port, display]) =>
        display ? { port, serialNumber: display.serialNumber } : [],
      )
    const openSerial = async ({ port, line }) => {
      const display = this.displayAt(port)
      return {
        async write(bytes) {
          // At other settings a display understands nothing.
          const deliver = () => sameLine(line, display.line()) && display.emulator.write(bytes)
          await beforeStep(deliver, Buffer.from(bytes).toString('hex'))
          deliver()
        },
        setLine: async (next) => void (line = next),
        close: async () => undefined,
      }
    }
    return createServices(this.home, () => undefined, { ...NO_HARDWARE, listSerial, openSerial })
  }

  /** Does a job as the command line does. `announced` has the topics of the warnings given before the first byte. */
  async write(port, job, { baud = undefined, lastLine = false, crashAt = undefined } = {}) {
    let steps = 0
    let die
    const death = new Promise((resolve) => (die = () => resolve({ status: 'crashed' })))
    const { records, devices } = this.program((deliver, hex) => {
      if (![steps++, STORE_BAUD.test(hex) && 'baud'].includes(crashAt?.step)) return undefined
      if (crashAt.arrives) deliver()
      return new Promise(die)
    })
    const start = startFrom(
      { port, model: POSUA, line: baud ? { baud } : {}, lastLine },
      await records.at(port),
    )
    if (start.problem) return { status: 'refused' }
    const announced = start.warnings.map(({ topic }) => topic)
    const approve = ({ warnings }) => steps === 0 && announced.push(...warnings.map(({ topic }) => topic))
    const run = devices.run({ port, line: start.line }, job, { lineSource: start.lineSource, approve })
    const result = await Promise.race([run.finally(() => devices.disconnectAll()), death])
    return { ...result, startLine: start.line, announced }
  }
}
