import { existsSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { linesOf, withNote, type DisplayRecord } from '../../../shared/devices/facts'
import { factsOfMemory } from '../../../shared/devices/known'
import { compareSerialNumbers, isHid, isVirtual, type PortInfo } from '../../../shared/devices/port'
import type {
  DisplayFacts,
  FactsNote,
  HistoryEntry,
  Place,
  RecordedDisplay,
} from '../../../shared/devices/schemas'
import { sameGlyph, type UserGlyph } from '../../../shared/display/glyph'
import type { Charset } from '../../../shared/display/text/charsets'
import { toProfileGlyph, toUserGlyph, type ProfileGlyph } from '../../../shared/profile/profile'
import { cached, omit, unique } from '../../../shared/support/collections'
import { Signal } from '../../../shared/support/signal'
import type { Notify } from '../../storage/json-file'
import { placesIn } from '../../storage/places'
import type { Transports } from '../../transports/transports'
import { History } from './history'
import {
  DisplayMatcher,
  idFor,
  isAt,
  namesOf,
  placeOf,
  portName,
  withDisplay,
  type Identity,
} from './identity'
import { ENTRIES_CONSULTED, memoryFromHistory } from './rebuild'
import { RecordFiles } from './record-files'
import { RecordStore, type FactsChange, type Snapshot } from './record-store'

/** The window asks for these after every change, so their number must not grow with the records. */
const RECENT_PORTS = 100

export interface DisplayOnPort extends Identity {
  readonly record?: DisplayRecord
  /** A link has moved, and the displays that this one could be have other connection settings. */
  readonly isDisputed?: boolean
  /** Fills the record's gaps, and is saved with its next change. */
  readonly fromHistory?: DisplayFacts
}

/** Gives the record of the display on a port, from one listing of the ports. It saves nothing. */
export type RecordLookup = (port: string) => Promise<DisplayRecord | undefined>

/** The records and the ports, as of one moment. */
interface Survey extends Pick<Snapshot, 'factsOf'> {
  readonly matcher: DisplayMatcher
}

/** The one owner of what is known of each display, for the window and every command alike. */
export class DisplayRecords {
  /** This program changed a record. */
  readonly changed = new Signal<void>()
  readonly history: History
  private readonly store: RecordStore
  /** The virtual display starts afresh, and so does its record. */
  private virtual: readonly RecordedDisplay[] = []
  /** By port: the character set that the user declared for the display now there. */
  private readonly declared = new Map<string, { readonly id: string; readonly charset: Charset }>()
  private readonly surveys = new Map<'serial' | 'hid', Promise<Survey>>()

  constructor(
    dataDirectory: string,
    private readonly transports: Pick<Transports, 'list'>,
    notify: Notify,
  ) {
    this.history = new History(placesIn(dataDirectory).history, notify)
    this.store = new RecordStore(new RecordFiles(dataDirectory, this.history, notify))
  }

  /** Finds the display on a port, and saves nothing. */
  async identify(port: string): Promise<DisplayOnPort> {
    return this.withHistory(await this.displayOn(port, await this.surveyFor(port)))
  }

  async at(port: string): Promise<DisplayRecord | undefined> {
    return (await this.follow(await this.identify(port))).record
  }

  /** Notes where a recorded display now is. Where links have moved, only a stored write or a note decides that. */
  async follow(found: DisplayOnPort, hasNews = found.hasMoved): Promise<DisplayOnPort> {
    if (found.display && hasNews && !found.rivals) await this.change(found, (facts) => facts)
    return found
  }

  async lookup(): Promise<RecordLookup> {
    const snapshot = await this.store.read()
    const ports = snapshot.displays.length > 0 ? (await this.transports.list()).ports : []
    const survey = surveyOf(snapshot, ports)
    return async (port) => (await this.withHistory(await this.displayOn(port, survey))).record
  }

  /** By port: the displays on `listed` and `chosen`, and those last seen on other ports that exist or were used lately. */
  async byPort(listed: readonly PortInfo[] = [], chosen?: string): Promise<Record<string, DisplayRecord>> {
    const survey = surveyOf(await this.store.read(), listed)
    const others = [...this.virtual, ...survey.matcher.displays]
      .flatMap(namesOf)
      .filter((port, index) => index < RECENT_PORTS || existsSync(port))
    const records = new Map<string, DisplayRecord>()
    for (const port of unique([...others, ...listed.map((info) => info.port), ...(chosen ? [chosen] : [])])) {
      const display = await this.follow(await this.displayOn(port, survey))
      const { record } = port === chosen ? await this.withHistory(display) : display
      if (record) records.set(port, record)
    }
    return Object.fromEntries(records)
  }

  /** Takes the user's word, for the display on a port or one that was identified earlier. Says whether it was saved. */
  async note(where: string | DisplayOnPort, note: FactsNote): Promise<boolean> {
    const display = typeof where === 'string' ? await this.identify(where) : where
    const { charset } = note
    if (charset) this.declared.set(portName(display.place.port), { id: display.id, charset })
    return this.change(display, (facts) => withNote(facts, note))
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
    const displays = isVirtual(from.port) ? this.virtual : (await this.store.read()).displays
    const { id, display } = new DisplayMatcher(displays, []).at(placeOf(from))
    if (display) await this.change({ id, place: placeOf(to), aliases: [], hasMoved: true }, (facts) => facts)
  }

  /** The next display on this port may be another, so what was declared is from now on only remembered. */
  forgetDeclared(port: string): void {
    this.declared.delete(portName(port))
    this.changed.emit()
  }

  /** Newest first. Where no serial number tells the displays apart, it is all that was written to the port. */
  async historyOf(port: string, most?: number): Promise<HistoryEntry[]> {
    const { matcher } = await this.surveyFor(port)
    const { id, place, aliases } = matcher.on(port)
    const isHere = (other: { port: string }): boolean =>
      [place.port, ...aliases].some((name) => isAt(name)(other))
    const mayBeThis = (old: Place): boolean =>
      place.serialNumber === undefined || ['same', 'neither'].includes(compareSerialNumbers(old, place))
    const others = matcher.displays.filter(({ places }) =>
      places.some((old) => isHere(old) && mayBeThis(old)),
    )
    const ids = [id, ...others.map((display) => display.id), ...(isVirtual(port) ? [idFor({ port })] : [])]
    return this.history.entries(unique(ids), most, (entry, displayId) => displayId === id || isHere(entry))
  }

  /** Tells of changes by other programs too. Gives the function that stops this. */
  watch(): Promise<() => void> {
    return this.store.watch(() => this.changed.emit())
  }

  settled(): Promise<void> {
    return this.store.settled()
  }

  /** `change` is given the facts as they are on disk then. Says whether the result was saved. */
  async change(display: DisplayOnPort, change: FactsChange): Promise<boolean> {
    const apply: FactsChange = (facts) =>
      change({
        ...(!facts.storedLines && display.fromHistory),
        ...facts,
        ...(display.isDisputed && { unsure: 'linkChanged' }),
      })
    for (const copy of display.copies ?? [])
      void this.store.change(copy, () => omit(display.record ?? {}, 'charsetSource'))
    const isReal = !isVirtual(display.place.port)
    if (!isReal)
      this.virtual = withDisplay(this.virtual, display).map((one) =>
        one.id === display.id ? { ...one, facts: apply(one.facts ?? {}) } : one,
      )
    const isSaved = !isReal || (await this.store.change(display, apply))
    this.changed.emit()
    return isSaved
  }

  private async displayOn(port: string, real: Survey): Promise<DisplayOnPort> {
    const { matcher, factsOf } = isVirtual(port) ? this.virtualSurvey : real
    const identity = matcher.on(port)
    const facts = await factsOf(identity.id)
    if (!facts) return identity
    const rivals = await Promise.all(identity.rivals?.map(({ id }) => factsOf(id)) ?? [])
    const allAgree =
      rivals[0] &&
      rivals.every((rival) => !rival?.unsure && isDeepStrictEqual(linesOf(rival), linesOf(facts)))
    const isDisputed = identity.rivals && !allAgree
    const declared = this.declared.get(portName(identity.place.port))
    const isDeclared = declared?.id === identity.id && declared.charset === facts.charset
    const record: DisplayRecord = {
      ...facts,
      ...(isDisputed && { unsure: 'linkChanged' }),
      ...(isDeclared && { charsetSource: 'declared' }),
    }
    return { ...identity, record, isDisputed }
  }

  /** Records from earlier releases, and rebuilt ones, lack stored contents that their history has. */
  private async withHistory(display: DisplayOnPort): Promise<DisplayOnPort> {
    const { id, record, place } = display
    if (!record?.model || record.storedLines || isVirtual(place.port)) return display
    const entries = await this.history.entries([id], ENTRIES_CONSULTED)
    if (entries.length === 0) return display
    const fromHistory = factsOfMemory(memoryFromHistory(entries, record.model))
    return { ...display, fromHistory, record: { ...fromHistory, ...record } }
  }

  private get virtualSurvey(): Survey {
    const displays = this.virtual
    return surveyOf({ displays, factsOf: async (id) => displays.find((one) => one.id === id)?.facts }, [])
  }

  /**
   * Those who ask in the same moment share one listing and one read. Listing HID devices is slow, and opens every
   * one of them on Windows, so only the port's own kind is listed.
   */
  private async surveyFor(port: string): Promise<Survey> {
    if (isVirtual(port)) return this.virtualSurvey
    const kind = isHid(port) ? 'hid' : 'serial'
    return cached(this.surveys, kind, async () => {
      await nextTurn()
      this.surveys.delete(kind)
      const [snapshot, { ports }] = await Promise.all([this.store.read(), this.transports.list(kind)])
      return surveyOf(snapshot, ports)
    })
  }
}

function surveyOf({ displays, factsOf }: Snapshot, ports: readonly PortInfo[]): Survey {
  return { matcher: new DisplayMatcher(displays, ports), factsOf }
}
