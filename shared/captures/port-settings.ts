import type { Parity } from '../display/line-settings'

/** The connection settings that a capture shows. A part that it does not show is absent, never a default. */
export interface PortSettings {
  readonly baud?: number
  readonly dataBits?: number
  readonly parity?: Parity
  readonly stopBits?: number
}

/** More different settings than this are a search for the baud rate, and a longer list helps nobody. */
const MOST_LISTED = 16

export function sameSettings(a: PortSettings | undefined, b: PortSettings | undefined): boolean {
  return (
    a?.baud === b?.baud &&
    a?.dataBits === b?.dataBits &&
    a?.parity === b?.parity &&
    a?.stopBits === b?.stopBits
  )
}

/** `9600 8N1`, or as much of it as is known. */
export function settingsLabel({ baud, dataBits, parity, stopBits }: PortSettings): string {
  const frame = [dataBits, parity?.charAt(0).toUpperCase(), stopBits].join('')
  return [baud, frame].filter(Boolean).join(' ')
}

/** Adds a chunk's settings to a list of the different ones, in the order of their first use. */
export function addSettings(list: PortSettings[], settings: PortSettings | undefined): void {
  if (settings && list.length < MOST_LISTED && !list.some((listed) => sameSettings(listed, settings)))
    list.push(settings)
}
