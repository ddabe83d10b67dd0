import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { knownFrom } from '../../shared/devices/known'
import { VIRTUAL_PORT, channelOf, isVirtual, type Connection, type PortInfo } from '../../shared/devices/port'
import type { DeviceRecord, HistoryEntry } from '../../shared/devices/schemas'
import type { VirtualSetup, VirtualState } from '../../shared/devices/virtual'
import { DEFAULT_LINE, distinctLines, type LineSettings } from '../../shared/display/line-settings'
import type { PortList } from '../../shared/ipc/calls/devices'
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
  const records = shallowRef<Readonly<Record<string, DeviceRecord>>>({})
  const virtual = shallowRef<VirtualState>()
  const history = shallowRef<readonly HistoryEntry[]>([])
  const historyLength = ref(HISTORY_PAGE)
  /** Ports that were in the list at some time. A typed path never is, and so never counts as unplugged. */
  const everListed = new Set<string>()

  const record = computed(() => records.value[port.value])
  const info = computed(() => list.value?.ports.find((listed) => listed.port === port.value))
  const unplugged = computed(() => list.value !== undefined && !info.value && everListed.has(port.value))
  const channel = computed(() => channelOf(port.value, editor.profile.model))
  const connection = computed((): Connection => ({
    port: port.value,
    line: record.value?.line ?? DEFAULT_LINE,
    honourDsr: record.value?.honourDsr,
  }))
  const isConfirmed = computed(
    () => isVirtual(port.value) || record.value?.confirmedModel === editor.profile.model,
  )
  const context = computed((): PlanContext => ({
    ...knownFrom(record.value, editor.profile.model),
    channel: channel.value,
    line: connection.value.line,
  }))

  /** After a write that stopped during a line change, both settings stay on offer until the user settles it. */
  const unsureLines = computed((): readonly LineSettings[] => {
    const [last] = history.value
    if (!last || last.id === record.value?.settledEntry) return []
    // A program that died could not note the new setting, even where the change itself was done.
    const lines = distinctLines([
      ...(last.status === 'interrupted' ? [last.line] : []),
      ...last.possibleLines,
    ])
    return lines.length > 1 ? lines : []
  })

  /** What was known of another model on this port does not carry over. */
  async function remember(change: Partial<DeviceRecord>): Promise<void> {
    const { model, commandSet } = editor.profile
    const { line, honourDsr } = connection.value
    const base = record.value?.model === model ? record.value : { line, honourDsr }
    const next = { ...base, model, commandSet, ...change }
    records.value = { ...records.value, [port.value]: next }
    await call('device.remember', { port: port.value, record: next })
  }

  async function settleLine(line: LineSettings): Promise<void> {
    await remember({ line, settledEntry: history.value[0]?.id })
    await disconnect()
  }

  async function refresh(): Promise<void> {
    const asked = port.value
    const entries = await call('device.history', { port: asked, most: historyLength.value })
    if (asked === port.value) history.value = entries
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
    void call('device.disconnect', { port: port.value })
    port.value = next
    await Promise.all([refresh(), useSession().prefer({ lastPort: isVirtual(next) ? undefined : next })])
  }

  async function setUpVirtual(setup: VirtualSetup): Promise<void> {
    virtual.value = await call('virtual.setUp', setup)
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

  function restore(known: Readonly<Record<string, DeviceRecord>>, lastPort = VIRTUAL_PORT): void {
    records.value = known
    port.value = lastPort
  }

  async function start(): Promise<void> {
    watch(() => `${editor.profile.model} ${editor.profile.commandSet}`, followModel)
    await followModel()
    takeList(await call('ports.list'))
  }

  useEvent('ports.changed', takeList)
  useEvent('virtual.changed', (state) => (virtual.value = state))
  useEvent('device.record', (event) => (records.value = { ...records.value, [event.port]: event.record }))

  return {
    port,
    list,
    records,
    record,
    info,
    unplugged,
    channel,
    connection,
    context,
    isConfirmed,
    virtual,
    history,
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
