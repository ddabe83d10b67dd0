import type { rolloutCalls } from '../../../shared/ipc/calls/rollout'
import type { OpenRollout } from '../../rollout/open-rollout'
import { SavedRollout } from '../../rollout/saved-rollout'
import { systemLocale } from '../../support/system-locale'
import type { ApiContext, HandlersFor } from '../context'

export function rolloutHandlers(context: ApiContext): HandlersFor<typeof rolloutCalls> {
  const { services, tasks, emit, onClose } = context

  /** On first use, so that the sheet readers cost nothing at start. */
  async function load(): Promise<OpenRollout> {
    const { OpenRollout } = await import('../../rollout/open-rollout')
    const saved = await SavedRollout.load(services.dataDirectory, services.notify)
    onClose(() => saved.settled())
    return new OpenRollout(services, saved, systemLocale())
  }
  let loading: Promise<OpenRollout> | undefined
  const rollout = (): Promise<OpenRollout> => (loading ??= load())

  return {
    'rollout.open': async ({ file, profile }) => (await rollout()).open(file, profile),
    'rollout.choose': async (choices) => (await rollout()).choose(choices),
    'rollout.check': async ({ profile, connection }) => (await rollout()).check(profile, connection),
    'rollout.skip': async ({ id, row }) => (await rollout()).skip(id, row),
    'rollout.forget': async ({ close }) => (await rollout()).forget(close),
    'rollout.write': ({ task, id, rows, sameDisplays }) =>
      tasks.run(task, async (signal) =>
        (await rollout()).write(id, rows, sameDisplays, {
          signal,
          onProgress: ({ row }, { fraction }) => emit('rollout.progress', { row, fraction }),
          onDone: ({ row, outcome }) => emit('rollout.outcome', { row, outcome }),
        }),
      ),
  }
}
