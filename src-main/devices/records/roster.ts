import { createHash } from 'node:crypto'
import type { PortInfo } from '../../../shared/devices/port'
import type { DisplayFacts } from '../../../shared/devices/schemas'
import { cached } from '../../../shared/support/collections'
import { windowsPortName } from '../../support/port-name'
import { deviceKey } from '../device-key'

/** Where a display was seen. */
export interface Place {
  readonly port: string
  /** Null where the system lists the port without one, and absent where it does not list the port. */
  readonly serialNumber?: string | null
}

export interface Display {
  /** Names its folder in the history too. */
  readonly id: string
  /** The present one first. */
  readonly places: readonly Place[]
  readonly facts: DisplayFacts
}

export interface Whereabouts {
  /** For a display that has no record yet, the id that it will get. */
  readonly id: string
  readonly place: Place
  /** Another name of the same port, by which it was asked for. */
  readonly alias?: string
}

/** Who is on a port. */
export interface Sighting extends Whereabouts {
  readonly display?: Display
  /** The record does not yet have it at this place. */
  readonly hasMoved: boolean
}

/** Links are not followed: one under /dev/serial/by-id outlasts the name that it points to. */
export function portName(spelt: string): string {
  return windowsPortName(spelt) ?? spelt
}

export function isAt(port: string): (other: { readonly port: string }) => boolean {
  return (other) => portName(other.port) === portName(port)
}

export function placeOf({ port, serialNumber }: PortInfo): Place {
  // For a device without a number, Windows makes one up from the socket, with ampersands.
  const isReal = serialNumber && !serialNumber.includes('&')
  return { port, serialNumber: isReal ? serialNumber : null }
}

/** Two programs that meet a new display at once give it the same id. */
export function idFor({ port, serialNumber }: Place): string {
  const name = portName(port)
  const digest = createHash('sha256').update(name + (serialNumber ?? ''))
  return `${name.replace(/\W+/g, '_').slice(-40)}-${digest.digest('hex').slice(0, 8)}`
}

/** Puts the display first, which makes it the last one seen on its port. */
export function withDisplayAt(
  displays: readonly Display[],
  { id, place, alias }: Whereabouts,
  change: (facts: DisplayFacts | undefined) => DisplayFacts,
): Display[] {
  const old = displays.find((display) => display.id === id)
  const earlier = old?.places ?? []
  const { port, serialNumber = earlier.find(isAt(port))?.serialNumber } = place
  const all = [{ port, serialNumber }, ...(alias ? [{ port: alias, serialNumber }] : []), ...earlier]
  const places = all.filter((one, index) => all.findIndex(isAt(one.port)) === index)
  return [{ id, places, facts: change(old?.facts) }, ...displays.filter((display) => display !== old)]
}

function groupBy<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) for (const key of keysOf(item)) cached(groups, key, () => []).push(item)
  return groups
}

/** Tells which recorded display is on a port, from one listing of the ports. */
export class Roster {
  private readonly ids: ReadonlySet<string>
  private readonly listed: ReadonlyMap<string, Place>
  private readonly byPort: ReadonlyMap<string, Display[]>
  private readonly bySerial: ReadonlyMap<string, Display[]>
  private byDevice: ReadonlyMap<string, Display[]> | undefined

  constructor(
    readonly displays: readonly Display[],
    ports: readonly PortInfo[],
  ) {
    this.ids = new Set(displays.map(({ id }) => id))
    this.listed = new Map(ports.map((info) => [deviceKey(info.port), placeOf(info)]))
    this.byPort = groupBy(displays, ({ places }) => places.slice(0, 1).map(({ port }) => portName(port)))
    this.bySerial = groupBy(displays, ({ places }) =>
      places.flatMap(({ serialNumber }) => serialNumber ?? []),
    )
  }

  find(port: string): Sighting {
    const device = deviceKey(port)
    return this.findAt({ port, serialNumber: this.listed.get(device)?.serialNumber }, device)
  }

  findAt(place: Place, device = deviceKey(place.port)): Sighting {
    const { serialNumber } = place
    const here = this.byPort.get(portName(place.port)) ?? []
    const display = this.recognise(place, here) ?? this.recognise(place, this.underOtherNames(device))
    const last = display?.places[0]
    if (!display || !last) return { id: this.freeId(place), place, hasMoved: false }
    // A link and its target are one place, which keeps the name that it was first given.
    const alias = !here.includes(display) && deviceKey(last.port) === device ? place.port : undefined
    const port = alias ? last.port : place.port
    const isLastSeenThere = display === this.byPort.get(portName(port))?.[0]
    const hasMoved = !isLastSeenThere || (serialNumber !== undefined && serialNumber !== last.serialNumber)
    return { id: display.id, display, place: { port, serialNumber }, alias, hasMoved }
  }

  private recognise({ serialNumber }: Place, here: readonly Display[]): Display | undefined {
    // With nothing plugged in, or a port that is never listed, it is the last one seen there.
    if (serialNumber === undefined) return here[0]
    const lastWith = (wanted: Place['serialNumber']): Display | undefined =>
      here.find(({ places }) => places[0]?.serialNumber === wanted)
    return lastWith(serialNumber) ?? this.bySerialNumber(serialNumber) ?? lastWith(undefined)
  }

  /** Cheap adapters share a number, and so do the ports of one adapter. Those are told apart by port alone. */
  private bySerialNumber(serialNumber: string | null): Display | undefined {
    if (serialNumber === null) return undefined
    const [display, another] = this.bySerial.get(serialNumber) ?? []
    const twins = [...this.listed.values()].filter((place) => place.serialNumber === serialNumber)
    return another || twins.length > 1 ? undefined : display
  }

  private underOtherNames(device: string): Display[] {
    this.byDevice ??= groupBy(this.displays, ({ places }) =>
      places.slice(0, 1).map(({ port }) => deviceKey(port)),
    )
    return this.byDevice.get(device) ?? []
  }

  private freeId(place: Place): string {
    const first = idFor(place)
    let id = first
    for (let copy = 2; this.ids.has(id); copy++) id = `${first}-${copy}`
    return id
  }
}
