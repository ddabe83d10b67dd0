import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { compareSerialNumbers, ownSerialNumber, type PortInfo } from '../../../shared/devices/port'
import type { Place, RecordedDisplay } from '../../../shared/devices/schemas'
import { cached, groupsOf, unique } from '../../../shared/support/collections'
import { windowsPortName } from '../../support/port-name'
import { deviceKey } from '../device-key'

/** Which recorded display is on a port. */
export interface Identity {
  /** For a display that has no record yet, the id that it will get. */
  readonly id: string
  readonly display?: RecordedDisplay
  readonly place: Place
  readonly aliases: readonly string[]
  /** The list of displays does not have it at this place yet. */
  readonly hasMoved: boolean
  /** Set where a link leads to another port than before: the other displays that this one could be. */
  readonly rivals?: readonly RecordedDisplay[]
  /** The record's names that now lead to other ports. Its display may be there instead, so each gets a copy. */
  readonly copies?: readonly Identity[]
}

/** Links are not followed: one under /dev/serial/by-id outlasts the name that it points to. */
export function portName(spelt: string): string {
  return windowsPortName(spelt) ?? spelt
}

export function isAt(port: string): (other: { readonly port: string }) => boolean {
  return (other) => portName(other.port) === portName(port)
}

export function placeOf(info: PortInfo): Place {
  return { port: info.port, serialNumber: ownSerialNumber(info) ? info.serialNumber : null }
}

/** Two programs that meet a new display at once give it the same id. */
export function idFor({ port, serialNumber }: Place): string {
  const name = portName(port)
  const digest = createHash('sha256').update(name + (serialNumber ?? ''))
  return `${name.replace(/\W+/g, '_').slice(-40)}-${digest.digest('hex').slice(0, 8)}`
}

/** The names by which the user has reached the display where it is now. */
export function namesOf({ places, aliases = [] }: RecordedDisplay): string[] {
  return [...places.slice(0, 1).map(({ port }) => port), ...aliases]
}

/** The first for each port. */
export function placesOf(seen: readonly Place[]): Place[] {
  const byPort = groupsOf(seen, ({ port }) => portName(port))
  return byPort.map(([{ port, serialNumber }]) => ({ port, serialNumber }))
}

/** Puts the display first, which makes it the last one seen on its port. Gives the same list if nothing is new. */
export function withDisplay(
  displays: readonly RecordedDisplay[],
  { id, place, aliases, hasMoved }: Identity,
): readonly RecordedDisplay[] {
  const old = displays.find((display) => display.id === id)
  const earlier = old?.places ?? []
  const { port, serialNumber = earlier.find(isAt(place.port))?.serialNumber } = place
  const places = placesOf([...[port, ...aliases].map((name) => ({ port: name, serialNumber })), ...earlier])
  const placed = { ...old, id, places, aliases }
  if (isDeepStrictEqual(placed, old) && (!hasMoved || old === displays[0])) return displays
  return [placed, ...displays.filter((display) => display !== old)]
}

function groupBy<Item>(items: Iterable<Item>, keysOf: (item: Item) => string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) for (const key of unique(keysOf(item))) cached(groups, key, () => []).push(item)
  return groups
}

/** Tells which recorded display is on a port, from one listing of the ports. */
export class DisplayMatcher {
  private readonly listed: ReadonlyMap<string, Place>
  private readonly byName: ReadonlyMap<string, RecordedDisplay[]>
  private readonly bySerialNumber: ReadonlyMap<string, RecordedDisplay[]>
  private readonly namesByDevice: ReadonlyMap<string, string[]>
  private readonly ids: ReadonlySet<string>

  constructor(
    readonly displays: readonly RecordedDisplay[],
    ports: readonly PortInfo[],
  ) {
    this.listed = new Map(ports.map((info) => [deviceKey(info.port), placeOf(info)]))
    this.byName = groupBy(displays, (display) => namesOf(display).map(portName))
    this.bySerialNumber = groupBy(displays, ({ places }) => places.map(ownSerialNumber).filter(Boolean))
    this.namesByDevice = groupBy(this.byName.keys(), (name) => [deviceKey(name)])
    this.ids = new Set(displays.map(({ id }) => id))
  }

  on(port: string): Identity {
    return this.at({ port, serialNumber: this.listed.get(deviceKey(port))?.serialNumber })
  }

  at(place: Place): Identity {
    const { serialNumber } = place
    const device = deviceKey(place.port)
    const numbered = this.onlyOneNumbered(place)
    const candidates = numbered ? [numbered] : this.lastSeenOn(device, place)
    const [display] = candidates
    if (!display) return this.newAt(place)

    const isHere = (name: string): boolean => deviceKey(name) === device
    // A link and its target are one place, which keeps the name that it was first given.
    const names = [...candidates.flatMap(namesOf).filter(isHere), place.port]
    const [port = place.port, ...aliases] = unique(names.map(portName))
    const last = display.places[0]
    const hasMoved =
      display !== this.byName.get(port)?.[0] ||
      (serialNumber !== undefined && serialNumber !== last?.serialNumber)

    const identity = { id: display.id, display, place: { port, serialNumber }, aliases, hasMoved }
    const elsewhere = namesOf(display).filter((name) => !isHere(name) && existsSync(name))
    if (numbered || candidates.length + elsewhere.length === 1) return identity

    const others = [...candidates, ...elsewhere.flatMap((name) => this.lastSeenOn(deviceKey(name), place))]
    const copies = elsewhere.map((name) => this.newAt({ ...last, port: name }))
    return { ...identity, rivals: unique(others).filter((other) => other !== display), copies }
  }

  /** The last display under each name of a device. A link is made to follow its display, so links go first. */
  private lastSeenOn(device: string, place: Place): RecordedDisplay[] {
    const rank = (name: string): number => (name === device ? 2 : name === portName(place.port) ? 0 : 1)
    const names = [...(this.namesByDevice.get(device) ?? [])].sort((a, b) => rank(a) - rank(b))
    return unique(names.flatMap((name) => lastThatFits(this.byName.get(name) ?? [], place) ?? []))
  }

  /** Cheap adapters share a number, and so do the ports of one adapter. Those are told apart by port alone. */
  private onlyOneNumbered(place: Place): RecordedDisplay | undefined {
    const [display, another] = this.bySerialNumber.get(ownSerialNumber(place)) ?? []
    if (!display || another) return undefined
    const twins = [...this.listed.values()].filter((other) => compareSerialNumbers(place, other) === 'same')
    return twins.length > 1 ? undefined : display
  }

  private newAt(place: Place): Identity {
    const first = idFor(place)
    let id = first
    for (let copy = 2; this.ids.has(id); copy++) id = `${first}-${copy}`
    return { id, place, aliases: [], hasMoved: true }
  }
}

function lastThatFits(displays: readonly RecordedDisplay[], place: Place): RecordedDisplay | undefined {
  // With nothing plugged in, or a port that is never listed, it is the last one seen there.
  if (place.serialNumber === undefined) return displays[0]
  const neverListed = displays.filter(({ places }) => places[0]?.serialNumber === undefined)
  return (
    displays.find(({ places }) => places[0]?.serialNumber === place.serialNumber) ??
    // The history of release 1.1 has no serial numbers, but each id was made from one.
    neverListed.find(({ id }) => id === idFor(place)) ??
    neverListed[0]
  )
}
