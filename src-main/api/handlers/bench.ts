import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { faultyDialect } from '../../../shared/conformance/faults'
import { channelOf } from '../../../shared/devices/port'
import type { benchCalls } from '../../../shared/ipc/calls/bench'
import { omit } from '../../../shared/support/collections'
import { caseFiles } from '../../bench/case-files'
import { Listener } from '../../bench/listener'
import { runTrial } from '../../bench/run-trial'
import { requireConfirmed } from '../confirmed-model'
import type { ApiContext, HandlersFor } from '../context'

export function benchHandlers({ services, emit, onClose }: ApiContext): HandlersFor<typeof benchCalls> {
  const { transports, devices, dataDirectory } = services
  const listener = new Listener(transports.virtual, join(dataDirectory, 'display'))
  listener.traffic.subscribe((traffic) => emit('device.traffic', traffic))
  listener.lost.subscribe(({ reasons }) => emit('bench.listenLost', reasons))
  onClose(() => listener.stop())

  return {
    async 'bench.listen'({ port, line }) {
      await (port ? devices.disconnect(port) : mkdir(dataDirectory, { recursive: true }))
      return listener.start(line, port)
    },
    'bench.stopListening': () => listener.stop(),
    'bench.listening': () => listener.path,
    'bench.parseCases': ({ name, bytes }) => caseFiles.parse(name, bytes),
    async 'bench.runTrial'({ connection, target, charset, trial }) {
      const { port, line } = connection
      const subject = { target, charset, line, channel: channelOf(port, target.model) }
      const approve = requireConfirmed(port, target.model)
      const { run, judgement } = await runTrial(services, connection, subject, trial, approve)
      return { run: omit(run, 'plan'), judgement }
    },
    'bench.injectFault': ({ target, fault }) =>
      transports.virtual.install(faultyDialect({ target, channel: 'serial' }, fault)),
  }
}
