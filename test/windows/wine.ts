import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { expect } from '@playwright/test'
import { scratchFolder } from '../support/scratch'

const PORT_DEVICES = String.raw`HKEY_LOCAL_MACHINE\System\CurrentControlSet\Enum\ROOT\PORTS`
const PORTS_CLASS = '{4D36E978-E325-11CE-BFC1-08002BE10318}'

/** Wine shows this machine's files as drive Z. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`

/** A Windows 10 of the tests' own, under Wine. It has no HID, no modem lines, and lets two programs open one port. */
export async function startWindows() {
  const folder = scratchFolder()
  const wineEnv = {
    PATH: process.env.PATH,
    HOME: folder.path,
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: folder.pathOf('prefix'),
    WINEDEBUG: '-all',
    // Without mountmgr, Wine does not link COM1 to the machine's real serial port.
    WINEDLLOVERRIDES: 'mountmgr.sys,mscoree,mshtml,winemenubuilder.exe=d',
  }
  let runs = 0

  /** Node cannot write to a Unix pipe under Wine, so output goes through files. */
  function start([program, ...args], env = {}) {
    const paths = { stdout: folder.pathOf(`${++runs}.out`), stderr: folder.pathOf(`${runs}.err`) }
    const stdio = [
      openSync(folder.write(`${runs}.in`, '')),
      openSync(paths.stdout, 'a'),
      openSync(paths.stderr, 'a'),
    ]
    const child = spawn(program, args, {
      cwd: folder.path,
      env: { ...wineEnv, ...env },
      stdio,
      detached: true,
    })
    stdio.forEach((descriptor) => closeSync(descriptor))
    const read = (stream) => readFileSync(paths[stream], 'utf8')
    return {
      async waitFor(stream, pattern) {
        await expect.poll(() => read(stream), { intervals: [50] }).toMatch(pattern)
        return pattern.exec(read(stream))[0]
      },
      pressCtrlC: () => process.kill(-child.pid, 'SIGINT'),
      finished: once(child, 'exit').then(([code]) => ({
        code,
        stdout: read('stdout'),
        stderr: read('stderr'),
        get json() {
          return JSON.parse(read('stdout'))
        },
      })),
    }
  }

  async function mustRun(...command) {
    const { code, stderr } = await start(command).finished
    expect(code, `${command.join(' ')}: ${stderr}`).toBe(0)
  }

  const setRegistry = (lines) =>
    mustRun(
      'wine',
      'reg',
      'import',
      windowsPath(folder.write('change.reg', ['REGEDIT4', ...lines, ''].join('\n'))),
    )
  const setVersion = (version) => mustRun('wine', 'winecfg', '-v', version)
  const drives = folder.pathOf('prefix/dosdevices')
  const linkedPorts = () => readdirSync(drives).filter((name) => /^(com|lpt)/.test(name))

  await setVersion('win10')
  expect(linkedPorts()).toEqual([])

  return {
    start: (command, env) => start(['wine', ...command], env),
    setRegistry,
    setVersion,
    /** This machine's path of a file on drive C. */
    onDriveC: (path) => folder.pathOf(`prefix/drive_c/${path}`),

    /** Makes these the only ports: `{ COM3: { path, name } }`, where `path` is a pseudo-terminal. */
    async setPorts(ports) {
      for (const name of linkedPorts()) rmSync(`${drives}/${name}`)
      // A link lets a port be opened, and a device in the registry gets it listed.
      const devices = Object.entries(ports).flatMap(([port, { path, name }]) => {
        expect(path).toMatch(/^\/dev\/pts\/\d+$/)
        symlinkSync(path, `${drives}/${port.toLowerCase()}`)
        return [
          `[${PORT_DEVICES}\\${port}]`,
          `"ClassGUID"="${PORTS_CLASS}"`,
          // serialport's listing crashes on a device that has no maker.
          '"Mfg"="Test maker"',
          ...(name ? [`"FriendlyName"="${name}"`] : []),
          `[${PORT_DEVICES}\\${port}\\Device Parameters]`,
          `"PortName"="${port}"`,
        ]
      })
      await setRegistry([`[-${PORT_DEVICES}]`, ...devices])
    },

    async shutDown() {
      await start(['wineserver', '--kill']).finished
      await start(['wineserver', '--wait']).finished
      folder.remove()
    },
  }
}
