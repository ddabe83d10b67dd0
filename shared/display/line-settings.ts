export const PARITIES = ['none', 'even', 'odd', 'mark', 'space'] as const
export type Parity = (typeof PARITIES)[number]

export const BAUD_RATES = [300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200] as const

/** Every display here uses 8 data bits and 1 stop bit. */
export interface LineSettings {
  readonly baud: number
  readonly parity: Parity
}

export const DEFAULT_LINE: LineSettings = { baud: 9600, parity: 'none' }

export function sameLine(a: LineSettings, b: LineSettings): boolean {
  return a.baud === b.baud && a.parity === b.parity
}

export function distinctLines(lines: readonly LineSettings[]): LineSettings[] {
  return lines.filter((line, index) => lines.findIndex((other) => sameLine(line, other)) === index)
}

/** `9600 8N1`, as POS programs print it. */
export function lineLabel({ baud, parity }: LineSettings): string {
  return `${baud} 8${parity.charAt(0).toUpperCase()}1`
}

/** `9600 8N1 / 19200 8N1`: the settings at one of which a display is. */
export function possibleLinesLabel(lines: readonly LineSettings[]): string {
  return lines.map(lineLabel).join(' / ')
}

export function wireTimeMs(byteCount: number, { baud, parity }: LineSettings): number {
  const bitsPerByte = parity === 'none' ? 10 : 11
  return (byteCount * bitsPerByte * 1000) / baud
}
