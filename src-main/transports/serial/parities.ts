import { comPortOf } from '../../../shared/devices/com-port'
import { isHid, isVirtual, type Connection } from '../../../shared/devices/port'
import { PARITIES, type Parity } from '../../../shared/display/line-settings'
import { Refusal } from '../../../shared/support/errors'
import { msg } from '../../../shared/support/messages/message'

/** What this system's serial ports can be set to: serialport has mark and space on Windows alone. */
export function systemParities(): readonly Parity[] {
  return process.platform === 'win32' ? PARITIES : ['none', 'even', 'odd']
}

/** What a port can be set to. A sheet for Windows computers may be checked on any system. */
export function paritiesAt(port: string): readonly Parity[] {
  return isVirtual(port) || isHid(port) || comPortOf(port) ? PARITIES : systemParities()
}

export function checkParity({ port, line }: Connection, possible = paritiesAt(port)): void {
  if (!possible.includes(line.parity))
    throw new Refusal(msg('port.badParity', { port, parity: line.parity, parities: possible.join(', ') }))
}
