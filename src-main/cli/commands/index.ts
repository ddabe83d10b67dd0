import type { Cli } from '../options'

interface CommandFile {
  readonly names: readonly string[]
  load(): Promise<(cli: Cli) => void>
}

/** In the order of `--help`. */
const FILES: readonly CommandFile[] = [
  { names: ['models', 'ports', 'history'], load: async () => (await import('./listing')).addListing },
  { names: ['plan', 'apply', 'show'], load: async () => (await import('./writing')).addWriting },
  { names: ['batch'], load: async () => (await import('./batch')).addBatch },
  { names: ['startup'], load: async () => (await import('./startup')).addStartup },
  { names: ['find'], load: async () => (await import('./find')).addFind },
  { names: ['letters'], load: async () => (await import('./letters')).addLetters },
  { names: ['render'], load: async () => (await import('./captures')).addRender },
  { names: ['decode'], load: async () => (await import('./captures')).addDecode },
  { names: ['emulate'], load: async () => (await import('./emulate')).addEmulate },
  { names: ['check'], load: async () => (await import('./check')).addCheck },
  { names: ['lint'], load: async () => (await import('./lint')).addLint },
  { names: ['diagnose'], load: async () => (await import('./diagnose')).addDiagnose },
  { names: ['usb-mode'], load: async () => (await import('./usb-mode')).addUsbMode },
  { names: ['learn-switch'], load: async () => (await import('./learn-switch')).addLearnSwitch },
  { names: ['serve'], load: async () => (await import('./serve')).addServe },
]

/** Loads only the command that is asked for. Help and a mistyped name need them all. */
export async function addCommands(cli: Cli, args: readonly string[]): Promise<void> {
  const name = args.find((argument) => argument !== '--json') ?? ''
  const asked = FILES.filter(({ names }) => names.includes(name))
  for (const file of asked.length > 0 ? asked : FILES) (await file.load())(cli)
}
