import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Charset } from '../../../shared/display/text/charsets'
import { captureLines } from '../../../shared/captures/capture-file'
import type { CaptureFormat, Source } from '../../../shared/captures/capture'
import { UnclearSource } from '../../../shared/captures/choose-source'
import { addSettings, type PortSettings } from '../../../shared/captures/port-settings'
import { readCapture, type ReadOptions } from '../../../shared/captures/read-capture'
import { replayBursts } from '../../../shared/traffic/pacing'
import { MOST_ENTRIES } from '../../../shared/traffic/traffic-log'
import { msg, type Message } from '../../../shared/support/messages/message'
import type { PickedFile } from '../../../shared/ipc/call'
import { dialectOf, type Target } from '../../../shared/models/dialect'
import { withFoundPages } from '../../../shared/models/found-pages'
import { Refusal } from '../../../shared/support/errors'
import { call } from '../../ipc/client'
import { saveFile } from '../../ipc/files'
import { useEvent } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'
import { inSlices } from './in-slices'
import { Recording } from './recording'

/** How the file that was opened last was understood, or why it was not. */
export interface Reading {
  readonly file: PickedFile
  /** Only if the user chose it. */
  readonly format?: CaptureFormat
  readonly notes: readonly Message[]
  readonly isRefused: boolean
  /** The devices in the file that the user can choose to read. */
  readonly sources?: readonly Source[]
  /** The connection settings that the file shows. */
  readonly settings?: readonly PortSettings[]
}

/** Records every port's traffic from the first time the bench is opened, whichever screen is in front. */
export const useTraffic = defineStore('traffic', () => {
  const device = useDevice()
  const editor = useProfile()
  const notices = useNotices()
  const writer = useWriter()
  const recordings = shallowRef<readonly Recording[]>([])
  /** Recordings are far too large to be reactive. This goes up, once a frame at most, when one has changed. */
  const revision = ref(0)
  const shown = shallowRef(recordingOf(device.port))
  /** The entry after which the display is shown. Without one, the log follows the newest. */
  const selected = ref<number>()
  const listeningOn = ref<string>()
  const opening = ref(false)
  const reading = shallowRef<Reading>()
  let redraw: number | undefined

  function changed(): void {
    redraw ??= requestAnimationFrame(() => {
      redraw = undefined
      revision.value++
    })
  }

  function recordingOf(port: string): Recording {
    const known = recordings.value.find(({ name, isFile }) => name === port && !isFile)
    if (known) return known
    const created = new Recording(port, false, device.target, changed, device.storedCharset)
    recordings.value = [...recordings.value, created]
    return created
  }

  function charsetFor(madeFor: Target | undefined): Charset | undefined {
    return !madeFor || madeFor.model === editor.profile.model ? device.storedCharset : undefined
  }

  /** A capture may have been saved before the display's code pages were found. */
  function withKnownPages(madeFor: Target): Target {
    const { model, set, quirks } = device.dialect
    return madeFor.model === model.id
      ? withFoundPages(madeFor, quirks.pages && { commandSet: set.id, pages: quirks.pages })
      : madeFor
  }

  function show(recording: Recording): void {
    if (reading.value?.isRefused && recording !== shown.value) reading.value = undefined
    shown.value = recording
    selected.value = recording.isFile ? 0 : undefined
  }

  function showPort(port: string): void {
    show(recordingOf(port))
  }

  /** Empties a port's log, or closes a file. */
  function discard(): void {
    const { name, isFile } = shown.value
    if (isFile) reading.value = undefined
    recordings.value = recordings.value.filter((recording) => recording !== shown.value)
    showPort(isFile ? (listeningOn.value ?? device.port) : name)
  }

  /** Files whose header names no display, which are therefore read as the chosen one. */
  const unlabelled = new WeakSet<Recording>()

  async function load(
    { name, bytes }: PickedFile,
    options: ReadOptions,
  ): Promise<Pick<Reading, 'notes' | 'sources' | 'settings'>> {
    const { target, chunks, notes, format, otherSources } = readCapture(bytes, {
      ...options,
      target: device.target,
    })
    const file = new Recording(
      name,
      true,
      target ? withKnownPages(target) : device.target,
      changed,
      charsetFor(target),
    )
    const settings: PortSettings[] = []
    await inSlices(chunks, (chunk) => {
      addSettings(settings, chunk.settings)
      return file.chunks.push(chunk) < MOST_ENTRIES
    })
    if (!target) unlabelled.add(file)
    // One file at a time keeps memory bounded.
    recordings.value = [...recordings.value.filter(({ isFile }) => !isFile), file]
    show(file)
    void file.catchUp()
    const named = notes.length > 0 ? notes : [msg('capture.readAs', { name: msg(`format.${format}`) })]
    return { notes: file.isTimed ? named : [...named, msg('lint.untimed')], sources: otherSources, settings }
  }

  async function open(file: PickedFile, options: ReadOptions = {}): Promise<void> {
    const { format } = options
    opening.value = true
    try {
      reading.value = { file, format, ...(await load(file, options)), isRefused: false }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const sources = error instanceof UnclearSource ? error.sources : undefined
      const reasons = error instanceof UnclearSource ? [error.heading] : error.reasons
      const notes = reasons.map((reason) => msg('file.in', { name: file.name, reason }))
      reading.value = { file, format, notes, sources, isRefused: true }
    } finally {
      opening.value = false
    }
  }

  async function save(): Promise<void> {
    const { target, chunks } = shown.value
    const lines: string[] = []
    await inSlices(captureLines(target, [...chunks]), (line) => lines.push(line) > 0)
    if (await saveFile('capture.jsonl', lines.join(''))) notices.show('success', msg('capture.saved'))
  }

  async function replay(): Promise<void> {
    const { target, chunks } = shown.value
    const { model, set } = dialectOf(target)
    if (model.id !== editor.dialect.model.id || !(model.allSetsLive || set.id === editor.dialect.set.id))
      throw new Refusal(msg('replay.otherDisplay', { model: model.name, set: set.name }))
    const bursts = replayBursts(editor.dialect, device.channel, chunks)
    await writer.request({ kind: 'raw', target: editor.target, chunks: bursts })
  }

  async function listen(port?: string): Promise<void> {
    listeningOn.value = await call('bench.listen', {
      port,
      line: device.virtual?.line ?? device.connection.line,
    })
    showPort(listeningOn.value)
  }

  async function stopListening(): Promise<void> {
    await call('bench.stopListening')
    listeningOn.value = undefined
  }

  function readAllAs(target: Target): void {
    for (const recording of recordings.value)
      if (!recording.isFile || unlabelled.has(recording))
        void recording.readAs(target, recording.isForeign ? device.storedCharset : undefined)
    if (!shown.value.isFile || unlabelled.has(shown.value)) show(shown.value)
  }

  useEvent('device.traffic', (traffic) => recordingOf(traffic.port).record(traffic))
  useEvent('bench.listenLost', (reasons) => {
    listeningOn.value = undefined
    notices.show('error', ...reasons)
  })
  watch(() => device.port, showPort)
  watch(
    () => device.storedCharset,
    () => {
      for (const recording of recordings.value)
        if (recording.isForeign || recording.chunks.length === 0)
          void recording.readAs(recording.target, charsetFor(recording.target))
    },
  )
  watch(
    () => device.dialect,
    () => readAllAs(device.target),
  )
  void call('bench.listening').then((path) => (listeningOn.value ??= path))

  /** A new object on every change, so that whatever reads it is drawn again. */
  const view = computed(() => {
    const { log, isFile, isFull, isReading, isTimed, chunks } = shown.value
    return {
      revision: revision.value,
      log,
      isFile,
      isFull,
      isReading,
      isTimed,
      chunkCount: chunks.length,
      endMs: chunks.at(-1)?.atMs,
    }
  })

  return {
    recordings,
    shown,
    view,
    selected,
    listeningOn,
    opening,
    reading,
    recordingOf,
    show,
    showPort,
    discard,
    open,
    save,
    replay,
    listen,
    stopListening,
  }
})
