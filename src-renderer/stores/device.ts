import pLimit from 'p-limit'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { withNote, type DisplayRecord } from '../../shared/devices/facts'
import { knownFrom } from '../../shared/devices/known'
import {
  VIRTUAL_PORT,
  channelOf,
  isHid,
  isVirtual,
  type Connection,
  type PortInfo,
} from '../../shared/devices/port'
import type { FactsNote, HistoryEntry } from '../../shared/devices/schemas'
import { doubtsAbout } from '../../shared/devices/start'
import type { VirtualSetup, VirtualState } from '../../shared/devices/virtual'
import { sameLine, type LineSettings } from '../../shared/display/line-settings'
import type { PortList } from '../../shared/ipc/calls/devices'
import { dialectOf, inOtherSet } from '../../shared/models/dialect'
import { withFoundPages } from '../../shared/models/found-pages'
import type { PlanContext } from '../../shared/planner/plan'
import { t } from '../i18n'
import { call } from '../ipc/client'
import { useEvent } from '../ipc/task'
import { useProfile } from './profile'
import { useSession } from './session'

const HISTORY_PAGE = 20

export function portName({ port, name }: PortInfo): string {
  return isVirtual(port) ? t('device.virtual') : (name ?? port)
}

/** The display that the window works on, and the ports that there are. */
export const useDevice = defineStore('device', () => {
  const editor = useProfile()
  const port = ref(VIRTUAL_PORT)
  const list = shallowRef<PortList>()
  const records = shallowRef<Readonly<Record<string, DisplayRecord>>>({})
  const virtual = shallowRef<VirtualState>()
  const history = shallowRef<readonly HistoryEntry[]>([])
  /** The new name of a display that was plugged in again. */
  const followedTo = ref<string>()
  const historyLength = ref(HISTORY_PAGE)
  /** Ports that were in the list at some time. A typed path never is, and so never counts as unplugged. */
  const everListed = new Set<string>()
  const inTurn = pLimit(1)
  /** Counts the notes sent, so that an answer from before one of them is not shown. */
  let notes = 0

  const record = computed(() => records.value[port.value])
  const info = computed(() => list.value?.ports.find((listed) => listed.port === port.value))
  const unplugged = computed(() => list.value !== undefined && !info.value && everListed.has(port.value))
  const channel = computed(() => channelOf(port.value, editor.profile.model))
  const connection = computed((): Connection => ({
    port: port.value,
    line: record.value?.line ?? editor.dialect.model.factoryLine,
    honourDsr: record.value?.honourDsr,
  }))
  const isConfirmed = computed(
    () => isVirtual(port.value) || record.value?.confirmedModel === editor.profile.model,
  )
  const context = computed((): PlanContext => ({
    ...knownFrom(record.value, editor.profile.model, connection.value),
    channel: channel.value,
    line: connection.value.line,
  }))

  /** The profile's display, with the code pages that were found on the chosen one. */
  const target = computed(() => withFoundPages(editor.target, context.value.foundPages))
  const dialect = computed(() => dialectOf(target.value))

  /** The set that the display has stored, in which other programs' traffic is read. */
  const storedCharset = computed(() =>
    isVirtual(port.value) ? virtual.value?.charset : context.value.charset?.value,
  )

  /** Why the connection settings cannot be relied on. They stay on offer until the user settles them. */
  const doubts = computed(() => (isHid(port.value) ? [] : doubtsAbout(record.value)))
  const unsureLines = computed((): readonly LineSettings[] =>
    doubts.value.length > 0 ? (record.value?.possibleLines ?? [connection.value.line]) : [],
  )

  async function note(found: Partial<FactsNote>): Promise<void> {
    const { model, commandSet } = editor.profile
    const full = { model, commandSet, ...found }
    const noted: DisplayRecord = withNote(record.value ?? {}, full)
    const charsetSource = found.charset ? 'declared' : noted.charset && noted.charsetSource
    records.value = { ...records.value, [port.value]: { ...noted, charsetSource } }
    notes++
    await call('device.remember', { port: port.value, note: full })
    await refresh()
  }

  /** A character set counts as declared. Merely keeping the connection settings does not settle a doubt about them. */
  function remember({ line, ...rest }: Partial<FactsNote>): Promise<void> {
    const isKept = line && unsureLines.value.length > 0 && sameLine(line, connection.value.line)
    return note(isKept ? rest : { ...rest, line })
  }

  async function settleLine(line: LineSettings, found: Partial<FactsNote> = {}): Promise<void> {
    await note({ ...found, line })
    await disconnect()
  }

  async function load(): Promise<void> {
    const asked = { port: port.value, notes }
    const [known, entries] = await Promise.all([
      call('device.records', { port: asked.port }),
      call('device.history', { port: asked.port, most: historyLength.value }),
    ])
    if (asked.port !== port.value) return
    history.value = entries
    // A new object would have every plan drafted again.
    if (asked.notes === notes && JSON.stringify(known) !== JSON.stringify(records.value))
      records.value = known
  }

  /** One at a time, so that an older answer never replaces a newer one. */
  function refresh(): Promise<void> {
    return inTurn(load)
  }

  const hasEarlierHistory = computed(() => history.value.length === historyLength.value)

  function loadEarlierHistory(): Promise<void> {
    historyLength.value += HISTORY_PAGE
    return refresh()
  }

  async function disconnect(): Promise<void> {
    await call('device.disconnect', { port: port.value })
  }

  /** Changes port and leaves the profile alone: for a display that moved, or was set up just now. */
  async function moveTo(next: string): Promise<void> {
    if (next !== port.value) void call('device.leave', { port: port.value })
    port.value = next
    await Promise.all([refresh(), useSession().prefer({ lastPort: isVirtual(next) ? undefined : next })])
  }

  async function follow({ from, to }: { from: string; to: string }): Promise<void> {
    if (from !== port.value || !unplugged.value) return
    followedTo.value = to
    await moveTo(to).finally(() => (followedTo.value = undefined))
  }

  async function setUpVirtual(setup: VirtualSetup): Promise<void> {
    const isOwnModel = setup.model === editor.profile.model
    const pages = isOwnModel ? inOtherSet(target.value, setup.commandSet).quirks?.pages : undefined
    virtual.value = await call('virtual.setUp', { ...setup, pages })
    if (isVirtual(port.value) && !setup.usbMode) await disconnect()
  }

  async function powerVirtual(on: boolean): Promise<void> {
    await call('virtual.power', { on })
    await disconnect()
  }

  function takeList(next: PortList): void {
    list.value = next
    for (const listed of next.ports) everListed.add(listed.port)
    // There is only one virtual display, under one name for each USB mode.
    const virtualPort = next.ports.find((listed) => isVirtual(listed.port))?.port
    if (virtualPort && isVirtual(port.value)) port.value = virtualPort
    void refresh()
  }

  /** The virtual display is always the profile's model, with the host set to whatever line that one is at. */
  async function followModel(): Promise<void> {
    const { model, commandSet } = editor.profile
    await setUpVirtual({ model, commandSet })
    if (isVirtual(port.value) && record.value?.model !== model) await remember({ line: virtual.value?.line })
    else await disconnect()
  }

  function restore(known: Readonly<Record<string, DisplayRecord>>, lastPort = VIRTUAL_PORT): void {
    records.value = known
    port.value = lastPort
  }

  async function start(): Promise<void> {
    watch(
      () => JSON.stringify([editor.profile.model, editor.profile.commandSet, target.value.quirks?.pages]),
      followModel,
    )
    await followModel()
    const first = await call('ports.list')
    // An event may overtake this answer, and its list is then the newer one.
    if (!list.value) takeList(first)
  }

  useEvent('ports.changed', takeList)
  useEvent('ports.moved', (move) => void follow(move))
  useEvent('virtual.changed', (state) => (virtual.value = state))
  useEvent('device.recordsChanged', () => void refresh())

  return {
    port,
    list,
    records,
    record,
    info,
    unplugged,
    followedTo,
    channel,
    connection,
    context,
    target,
    dialect,
    storedCharset,
    isConfirmed,
    virtual,
    history,
    doubts,
    unsureLines,
    hasEarlierHistory,
    loadEarlierHistory,
    remember,
    settleLine,
    refresh,
    disconnect,
    moveTo,
    setUpVirtual,
    powerVirtual,
    restore,
    start,
  }
})
