import { pathToFileURL } from 'node:url'
import { syntaxOf } from '../../shared/commands/describe'
import { Emulator } from '../../shared/emulator/emulator'
import type { Dialect } from '../../shared/models/dialect'
import { dialectNamed, distinctDialectNames } from '../support/emulator'
import { anyCommand, sale, sample, seeded, stream } from './traffic'

// Run alone with "npx tsx test/benchmarks/emulator.ts"; add --repeated for each command sent over and over.

export const TARGET_MB_PER_S = 5

const MB = 1_000_000
const CHUNK = 4096

export interface EmulatorSpeed {
  readonly dialect: string
  readonly traffic: string
  /** MB/s. */
  readonly at1MB: number
  readonly at10MB: number
}

export interface RepeatedSpeed {
  readonly dialect: string
  readonly command: string
  readonly mbPerS: number
}

const DIALECTS = distinctDialectNames().map(dialectNamed)

function labelOf({ model, set }: Dialect): string {
  return `${model.id} ${set.id}`
}

/** By processor time, so that other programs on the machine do not count. */
function mbPerSecond(emulator: Emulator, bytes: Uint8Array): number {
  const before = process.cpuUsage()
  for (let at = 0; at < bytes.length; at += CHUNK) emulator.write(bytes.subarray(at, at + CHUNK))
  const { user, system } = process.cpuUsage(before)
  return Math.round((10 * bytes.length) / Math.max(user + system, 1)) / 10
}

/** Every dialect under till traffic, commands only, and random bytes. */
export function measureEmulator(): EmulatorSpeed[] {
  return DIALECTS.flatMap((dialect) => {
    const random = seeded()
    const pieces = {
      till: () => sale(dialect, random),
      commands: () => anyCommand(dialect, random),
      random: () => [random(256)],
    }
    return Object.entries(pieces).map(([traffic, piece]) => {
      const bytes = stream(10 * MB, piece, traffic === 'random' ? MB / 2 : undefined)
      const speed = (length: number): number => mbPerSecond(new Emulator(dialect), bytes.subarray(0, length))
      // The first run pays for compilation.
      speed(MB)
      return { dialect: labelOf(dialect), traffic, at1MB: speed(MB), at10MB: speed(10 * MB) }
    })
  })
}

/** A display with every user character, a full macro and all its layers, so that there is most to copy. */
function loaded(dialect: Dialect): Emulator {
  const emulator = new Emulator(dialect)
  for (const first of dialect.choices<number>('defineGlyphs', 'first'))
    emulator.perform({ op: 'defineGlyphs', first, glyphs: [[1, 2, 3, 4, 5, 6, 7]] })
  emulator.perform({ op: 'storeGlyphs' })
  emulator.eeprom.userSet = true
  emulator.perform({ op: 'toggleMacro' })
  emulator.write(new Uint8Array(80).fill(0x41))
  emulator.perform({ op: 'toggleMacro' })
  for (const layer of dialect.choices<number>('storeLayer', 'layer'))
    emulator.perform({ op: 'storeLayer', layer })
  if (dialect.has('storeWelcome')) emulator.perform({ op: 'storeWelcome', row: 1, codes: [0x41] })
  return emulator
}

/** Each command on its own, over and over; slowest first. */
export function measureRepeatedCommands(): RepeatedSpeed[] {
  const speeds = DIALECTS.flatMap((dialect) =>
    dialect.commands.map((row) => {
      const random = seeded()
      // Any other attention code would hide the commands that follow.
      const piece =
        row.op === 'attention' ? () => [0x21, 0x23, row.prefix[2] ?? 0, 0x21, 0x23, 0x0d] : undefined
      const bytes = stream(MB / 5, piece ?? (() => sample(row, random)), 1000)
      const speed = (): number => {
        const emulator = loaded(dialect)
        if (piece) emulator.write(Uint8Array.of(...row.prefix, 0x21, 0x23, 0x0d))
        return mbPerSecond(emulator, bytes)
      }
      return { dialect: labelOf(dialect), command: syntaxOf(row), mbPerS: Math.max(speed(), speed()) }
    }),
  )
  return speeds.sort((a, b) => a.mbPerS - b.mbPerS)
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  console.table(
    process.argv.includes('--repeated') ? measureRepeatedCommands().slice(0, 25) : measureEmulator(),
  )
}
