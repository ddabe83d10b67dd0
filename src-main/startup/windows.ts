import { comPortOf } from '../../shared/devices/com-port'
import type { Connection } from '../../shared/devices/port'
import { Refusal } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { wholeSeconds, type Part } from './parts'
import { README, WAIT_SECONDS, fill, type SystemScripts } from './scripts'
import greeting from './templates/greeting.cmd?raw'
import install from './templates/install.cmd?raw'
import remove from './templates/remove.cmd?raw'

const FOLDER = 'Pole Display Greeting'
const TASK = 'PoleDisplayGreeting'

function modeArguments({ line, honourDsr }: Connection): string {
  const settings = `BAUD=${line.baud} PARITY=${line.parity.charAt(0)} DATA=8 STOP=1`
  return `${settings} to=off xon=off odsr=${honourDsr ? 'on' : 'off'} octs=off dtr=on rts=on idsr=off`
}

/** COM10 and above can be opened only as `\\.\COM10`. */
function sendPart({ name, waitMs }: Part, index: number): string {
  return [
    String.raw`copy /b /y "%~dp0${name}" \\.\%PORT% >nul 2>&1`,
    `if errorlevel 1 goto ${index === 0 ? 'notOpen' : 'interrupted'}`,
    `ping -n ${wholeSeconds(waitMs) + 1} 127.0.0.1 >nul`,
  ].join('\n')
}

function checkFiles(names: readonly string[], label: string): string {
  return names.map((name) => `if not exist "%~dp0${name}" goto ${label}`).join('\n')
}

function copyFile(name: string): string {
  return `copy /b /y "%~dp0${name}" "%TARGET%\\${name}" >nul 2>&1\nif errorlevel 1 goto failed`
}

export const windows: SystemScripts = {
  main: 'greeting.cmd',
  others: ['install.cmd', 'remove.cmd'],
  startCommand: `call "%ProgramFiles%\\${FOLDER}\\greeting.cmd"`,
  log: `C:\\Program Files\\${FOLDER}\\greeting.log`,

  /** Only `COM` and a number reach the script, whatever was typed. */
  check(connection) {
    const port = comPortOf(connection.port)
    if (!port || port === 'COM0') throw new Refusal(msg('startup.notWindowsPort', { port: connection.port }))
    return { ...connection, port }
  },

  warnings: () => [],

  scripts(connection, parts) {
    const partNames = parts.map(({ name }) => name)
    const installed = [...partNames, 'greeting.cmd', 'remove.cmd', README]
    return {
      'greeting.cmd': fill(greeting, {
        WAIT_SECONDS,
        PORT: connection.port,
        MODE: modeArguments(connection),
        CHECK_PARTS: checkFiles(partNames, 'log'),
        SEND_PARTS: parts.map(sendPart).join('\n'),
      }),
      'install.cmd': fill(install, {
        FOLDER,
        TASK,
        CHECK_FILES: checkFiles(installed, 'failed'),
        COPY_FILES: installed.map(copyFile).join('\n'),
      }),
      'remove.cmd': fill(remove, { FOLDER, TASK }),
    }
  },

  /** Notepad needs the byte order mark to read UTF-8. The scripts are ASCII, so they never get one. */
  encode: (text) => Buffer.from((/\P{ASCII}/u.test(text) ? '\ufeff' : '') + text.replaceAll('\n', '\r\n')),
}
