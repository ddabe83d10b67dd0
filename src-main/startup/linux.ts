import { posix } from 'node:path'
import type { Parity } from '../../shared/display/line-settings'
import { keysOf, sum } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { checkParity } from '../transports/serial/parities'
import { wholeSeconds } from './parts'
import { WAIT_SECONDS, fill, type SystemScripts } from './scripts'
import service from './templates/greeting.service?raw'
import greeting from './templates/greeting.sh?raw'
import install from './templates/install.sh?raw'
import remove from './templates/remove.sh?raw'

const FOLDER = '/usr/local/lib/pole-display-greeting'
const UNIT = 'pole-display-greeting.service'
/** No manual says how long a display needs after it gets power. */
const START_SECONDS = 2
/** How much longer than planned the sending may take before the port is released. */
const SPARE_SECONDS = 10
const LONGEST_UNIT_NAME = 255

const STTY_PARITY: Partial<Record<Parity, string>> = {
  none: '-parenb',
  even: 'parenb -parodd',
  odd: 'parenb parodd',
}

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}

/** The unit that systemd starts when the port appears, named as `systemd-escape --path` does. */
function deviceUnits(port: string): string[] {
  const path = posix.normalize(port)
  const escaped = Array.from(Buffer.from(path.slice(1)), (byte) => {
    const char = String.fromCharCode(byte)
    if (char === '/') return '-'
    return /[\w:.]/.test(char) ? char : `\\x${byte.toString(16)}`
  })
  const unit = `${escaped.join('')}.device`
  return path.startsWith('/dev/') && `${unit}.wants`.length <= LONGEST_UNIT_NAME ? [unit] : []
}

export const linux: SystemScripts = {
  main: 'greeting.sh',
  others: ['install.sh', 'remove.sh', UNIT],
  startCommand: `${FOLDER}/greeting.sh`,
  log: `journalctl -u ${UNIT}`,

  check(connection) {
    const { port } = connection
    if (!/^\/\P{Cc}+$/u.test(port)) throw new Refusal(msg('startup.notLinuxPort', { port }))
    checkParity(connection, keysOf(STTY_PARITY))
    return connection
  },

  warnings: ({ port, honourDsr }) => [
    ...(/^\/dev\/tty(USB|ACM)\d+$/.test(port) ? [msg('startup.portMayChange', { port })] : []),
    ...(honourDsr ? [msg('startup.noDsr')] : []),
  ],

  scripts({ port, line }, parts) {
    const limitSeconds = sum(parts.map(({ waitMs }) => wholeSeconds(waitMs))) + SPARE_SECONDS
    const common = { FOLDER, UNIT, START_SECONDS, PARTS: parts.map(({ name }) => name).join(' ') }
    return {
      'greeting.sh': fill(greeting, {
        ...common,
        WAIT_SECONDS,
        PORT: shellQuoted(port),
        BAUD: line.baud,
        PARITY: STTY_PARITY[line.parity] ?? '',
        LIMIT_SECONDS: limitSeconds,
        SEND_PARTS: parts
          .map(
            ({ name, waitMs }) => `  send_part ${name} ${waitMs / 1000} ${wholeSeconds(waitMs)} || return 1`,
          )
          .join('\n'),
      }),
      'install.sh': fill(install, common),
      'remove.sh': fill(remove, common),
      [UNIT]: fill(service, {
        ...common,
        LIMIT_SECONDS: limitSeconds + SPARE_SECONDS,
        WANTED_BY: ['multi-user.target', ...deviceUnits(port)].join(' '),
      }),
    }
  },

  encode: (text) => Buffer.from(text),
}
