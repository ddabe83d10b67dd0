import { setImmediate as nextTurn } from 'node:timers/promises'
import { withNote, type DisplayRecord } from '../../../shared/devices/facts'
import { isHid, isVirtual, type PortInfo } from '../../../shared/devices/port'
import type { DisplayFacts, FactsNote, HistoryEntry } from '../../../shared/devices/schemas'
import { sameGlyph, type UserGlyph } from '../../../shared/display/glyph'
import type { Charset } from '../../../shared/display/text/charsets'
import { toProfileGlyph, toUserGlyph, type ProfileGlyph } from '../../../shared/profile/profile'
import { cached, unique } from '../../../shared/support/collections'
import { Signal } from '../../../shared/support/signal'
import type { Notify } from '../../storage/json-file'
import { placesIn } from '../../storage/places'
import type { SharedFile } from '../../storage/shared-file'
import type { Transports } from '../../transports/transports'
import { displaysFile, type Displays } from './displays-file'
import { History, type OpenEntry, type Shelf } from './history'
import {
  Roster,
  idFor,
  isAt,
  placeOf,
  portName,
  withDisplayAt,
  type Display,
  type Sighting,
  type Whereabouts,
} from './roster'

type PortKind = 'serial' | 'hid'
type FactsChange = (facts: DisplayFacts | undefined) => DisplayFacts
/** Gives the record of the display on a port, as of one moment. */
export type RecordLookup = (port: string) => DisplayRecord | undefined

/** Leaves out what is unknown, as the file does. */
function compacted(facts: DisplayFacts): DisplayFacts {
  return JSON.parse(JSON.stringify(facts)) as DisplayFacts
}

/** The one owner of what is known of each display, for the window and every command alike. */
export class DisplayRecords {
  /** This program changed a record. */
  readonly changed = new Signal<void>()
  private readonly history: History
  private readonly file: SharedFile<Displays>
  /** The virtual display starts afresh, and so does its record. */
  private virtual: readonly Display[] = []
  /** By port: the stored set that the user declared for the display now there. */
  private readonly declared = new Map<string, { readonly id: string; readonly charset: Charset }>()
  private readonly surveys = new Map<PortKind | undefined, Promise<Roster>>()

  constructor(
    dataDirectory: string,
    private readonly transports: Pick<Transports, 'list'>,
    notify: Notify,
  ) {
    this.history = new History(placesIn(dataDirectory).history, notify)
    this.file = displaysFile(dataDirectory, this.history, notify)
  }

  async at(port: string): Promise<DisplayRecord | undefined> {
    return this.recordOf(await this.identify(port))
  }

  /** For many ports at the cost of one. */
  async lookup(): Promise<RecordLookup> {
    const hasRecords = (await this.file.read()).displays.length > 0
    const roster = hasRecords ? await this.survey() : new Roster([], [])
    return (port) => this.recordOf(this.rosterFor(port, roster).find(port))
  }

  /** By port: the displays on `listed` and `others`, and on every other port the one last seen there. */
  async byPort(
    listed: readonly PortInfo[] = [],
    ...others: string[]
  ): Promise<Record<string, DisplayRecord>> {
    const roster = new Roster((await this.file.read()).displays, listed)
    const lastPorts = [...roster.displays, ...this.virtual].flatMap(({ places }) => places[0]?.port ?? [])
    const records = new Map<string, DisplayRecord>()
    for (const port of new Set([...lastPorts, ...listed.map((info) => info.port), ...others])) {
      const record = this.recordOf(await this.follow(this.rosterFor(port, roster).find(port)))
      if (record) records.set(port, record)
    }
    return Object.fromEntries(records)
  }

  /** Takes the user's word. A line settles any doubt. */
  async note(port: string, note: FactsNote): Promise<void> {
    const sighting = await this.identify(port)
    const { charset } = note
    if (charset) this.declared.set(portName(sighting.place.port), { id: sighting.id, charset })
    await this.change(sighting, (facts) => withNote(facts, note))
  }

  /** Takes the display's own word for all its user characters. It keeps no names, so the recorded ones stay. */
  async noteReadGlyphs(port: string, model: string, read: readonly UserGlyph[]): Promise<ProfileGlyph[]> {
    const recorded = (await this.at(port))?.glyphs?.map(toUserGlyph) ?? []
    const glyphs = read.map((glyph) =>
      toProfileGlyph(
        recorded.find(({ code, dots }) => code === glyph.code && sameGlyph(dots, glyph.dots)) ?? glyph,
      ),
    )
    await this.note(port, { model, glyphs })
    return glyphs
  }

  /** For a display that was seen to leave one port and return on another, such as in another USB mode. */
  async moved(from: PortInfo, to: PortInfo): Promise<void> {
    const roster = this.rosterFor(from.port, new Roster((await this.file.read()).displays, []))
    const { id, display } = roster.findAt(placeOf(from))
    if (!display) return
    await this.change({ id, place: placeOf(to) }, (facts) => facts ?? display.facts)
  }

  /** The next display on this port may be another, so what was declared is from now on only remembered. */
  forgetDeclared(port: string): void {
    this.declared.delete(portName(port))
    this.changed.emit()
  }

  /** Newest first. Where no serial number says which display is there, it is all that was written to the port. */
  async historyOf(port: string, most?: number): Promise<HistoryEntry[]> {
    const roster = await this.rosterAt(port)
    const { id, place } = roster.find(port)
    const isHere = isAt(port)
    const mayBeTheSame = ({ places }: Display): boolean =>
      places.some((old) => isHere(old) && (place.serialNumber === undefined || !old.serialNumber))
    const others = place.serialNumber ? [] : roster.displays.filter(mayBeTheSame).map((display) => display.id)
    if (isVirtual(port)) others.push(idFor({ port }))
    const shelves = unique([id, ...others]).map((displayId): Shelf => ({
      displayId,
      accepts: displayId === id ? undefined : isHere,
    }))
    return this.history.entries(shelves, most)
  }

  /** Tells of changes by other programs too. Gives the function that stops this. */
  watch(): Promise<() => void> {
    return this.file.watch(() => this.changed.emit())
  }

  settled(): Promise<void> {
    return this.file.settled()
  }

  async identify(port: string): Promise<Sighting> {
    return this.follow((await this.rosterAt(port)).find(port))
  }

  recordOf({ id, place, display }: Sighting): DisplayRecord | undefined {
    const declared = this.declared.get(portName(place.port))
    const isDeclared = display && declared?.id === id && declared.charset === display.facts.charset
    return isDeclared ? { ...display.facts, charsetSource: 'declared' } : display?.facts
  }

  /** `change` is given the facts as they are on disk then. */
  async change(sighting: Whereabouts, change: FactsChange): Promise<void> {
    const apply = (displays: readonly Display[]): Display[] =>
      withDisplayAt(displays, sighting, (facts) => compacted(change(facts)))
    if (isVirtual(sighting.place.port)) this.virtual = apply(this.virtual)
    else await this.file.update((content) => ({ ...content, displays: apply(content.displays) }))
    this.changed.emit()
  }

  beginEntry({ id }: Sighting, start: Parameters<History['begin']>[1]): OpenEntry {
    return this.history.begin(id, start)
  }

  private async follow(sighting: Sighting): Promise<Sighting> {
    const { display, hasMoved } = sighting
    if (display && hasMoved) await this.change(sighting, (facts) => facts ?? display.facts)
    return sighting
  }

  private rosterFor(port: string, real: Roster): Roster {
    return isVirtual(port) ? this.virtualRoster : real
  }

  /** Listing HID devices is slow, and opens every one of them on Windows, so only the port's own kind is listed. */
  private async rosterAt(port: string): Promise<Roster> {
    return isVirtual(port) ? this.virtualRoster : this.survey(isHid(port) ? 'hid' : 'serial')
  }

  private get virtualRoster(): Roster {
    return new Roster(this.virtual, [])
  }

  /** Those who ask in the same moment share one listing and one read. */
  private survey(only?: PortKind): Promise<Roster> {
    return cached(this.surveys, only, async () => {
      await nextTurn()
      this.surveys.delete(only)
      const [{ displays }, { ports }] = await Promise.all([this.file.read(), this.transports.list(only)])
      return new Roster(displays, ports)
    })
  }
}
