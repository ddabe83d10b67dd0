import { readFile, readdir } from 'node:fs/promises'
import { join } from 'node:path'

// What Linux will let this user open. Other systems ask for no permission.

const OWN_RULES = '/etc/udev/rules.d'
const PACKAGED_RULES = ['/usr/lib/udev/rules.d', '/lib/udev/rules.d']
const RULES_FILE = '70-pole-display-studio.rules'

function linesOf(path: string): Promise<string[]> {
  return readFile(path, 'utf8').then(
    (text) => text.split('\n').map((line) => line.trim()),
    () => [],
  )
}

/** An older copy, which lacks a display, does not count. */
export async function areRulesInstalled(
  rules: string,
  folders = [OWN_RULES, ...PACKAGED_RULES],
): Promise<boolean> {
  const copies = await Promise.all(folders.map((folder) => linesOf(join(folder, RULES_FILE))))
  return copies.some((lines) => rules.split('\n').every((rule) => lines.includes(rule)))
}

async function hasOwnSerialRule(): Promise<boolean> {
  const names = await readdir(OWN_RULES).catch(() => [])
  const lines = await Promise.all(names.map((name) => linesOf(join(OWN_RULES, name))))
  return lines.flat().some((line) => /^[^#]*tty[^#]*(MODE|GROUP|OWNER|uaccess)/.test(line))
}

/** The group that owns serial ports, if this user would be refused a new one for not being in it. */
export async function missingSerialGroup(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.geteuid?.() === 0 || (await hasOwnSerialRule()))
    return undefined
  const groups = (await linesOf('/etc/group')).map((line) => line.split(':'))
  const [name, , id] =
    ['dialout', 'uucp'].flatMap((wanted) => groups.filter(([group]) => group === wanted))[0] ?? []
  return process.getgroups?.().includes(Number(id)) ? undefined : name
}
