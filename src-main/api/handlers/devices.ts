import type { PortInfo } from '../../../shared/devices/port'
import type { UserGlyph } from '../../../shared/display/glyph'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import type { deviceCalls } from '../../../shared/ipc/calls/devices'
import { targetOf } from '../../../shared/planner/job'
import { toProfileGlyph } from '../../../shared/profile/profile'
import { omit } from '../../../shared/support/collections'
import { applyProfile, type ApplyOptions } from '../../devices/apply-profile'
import { readGlyphs, readReport } from '../../devices/hid-reading'
import { PortWatcher } from '../../devices/port-watcher'
import { unlessStopped } from '../../devices/run-plan'
import type { Link } from '../../transports/link'
import { requireConfirmed } from '../confirmed-model'
import type { ApiContext, HandlersFor } from '../context'
import { streamVirtualDisplay } from '../virtual-stream'

export function deviceHandlers({
  services,
  tasks,
  emit,
  onClose,
}: ApiContext): HandlersFor<typeof deviceCalls> {
  const { devices, records, transports } = services
  const { virtual } = transports
  const watcher = new PortWatcher(transports)
  let listed: readonly PortInfo[] = []
  watcher.changed.subscribe((list) => {
    listed = list.ports
    emit('ports.changed', list)
  })
  watcher.moved.subscribe((move) => emit('ports.moved', move))
  watcher.unplugged.subscribe((port) => void leave(port))
  // A write keeps the record ahead of itself, and its caller asks for the record when it is done.
  records.changed.subscribe(() => devices.isBusy || emit('device.recordsChanged', undefined))
  const watching = records.watch()
  onClose(async () => (await watching)())
  devices.traffic.subscribe((traffic) => emit('device.traffic', traffic))
  onClose(streamVirtualDisplay(virtual, (state) => emit('virtual.changed', state)))
  onClose(() => watcher.stop())

  function leave(port: string): Promise<void> {
    records.forgetDeclared(port)
    return devices.disconnect(port)
  }

  return {
    'task.cancel': ({ task }) => tasks.cancel(task),
    'ports.list'() {
      watcher.start()
      return watcher.refresh()
    },
    'device.remember': async ({ port, note }) => void (await records.note(port, note)),
    'device.records': ({ port }) => records.byPort(listed, port),
    'device.leave': ({ port }) => leave(port),
    'device.run': ({ task, connection, job, mirror }) =>
      tasks.run(task, async (signal) => {
        const { port } = connection
        const { model } = targetOf(job)
        const options: ApplyOptions = {
          signal,
          mirror,
          approve: requireConfirmed(port, model),
          onProgress: mirror ? undefined : (progress) => emit('task.progress', { task, ...progress }),
          onPhase: (progress) => emit('usb.phase', { task, progress }),
        }
        const result =
          job.kind === 'store'
            ? await applyProfile(services, connection, job, options)
            : { ...(await devices.run(connection, job, options)), port }
        return omit(result, 'plan')
      }),
    'device.disconnect': ({ port }) => devices.disconnect(port),
    'device.history': ({ port, most }) => records.historyOf(port, most),
    'hid.readGlyphs': ({ task, port }) =>
      tasks.run(task, async (signal) => {
        const read = (link: Link): Promise<UserGlyph[]> =>
          readGlyphs(link, signal, (progress) => emit('task.progress', { task, ...progress }))
        const reading = (): Promise<UserGlyph[]> =>
          devices.withLink({ port, line: DEFAULT_LINE }, read, signal)
        const glyphs = (await unlessStopped(reading, signal)) ?? []
        const model = listed.find((info) => info.port === port)?.model
        return model && !signal.aborted
          ? records.noteReadGlyphs(port, model, glyphs)
          : glyphs.map(toProfileGlyph)
      }),
    'hid.readReport': ({ port, id }) =>
      devices.withLink({ port, line: DEFAULT_LINE }, (link) => readReport(link, id)),
    'virtual.power': ({ on }) => virtual.setPower(on),
    'virtual.setUp'(setup) {
      virtual.setUp(setup)
      return virtual.state
    },
  }
}
