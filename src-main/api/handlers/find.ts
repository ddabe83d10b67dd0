import { PassThrough } from 'node:stream'
import type { findCalls } from '../../../shared/ipc/calls/find'
import type { ApiContext, HandlersFor } from '../context'

/** A browser tab that was closed never says so, and the ports must not get rubbish for ever. */
const LONGEST_SEARCH_MS = 15 * 60_000

export function findHandlers({ services, tasks, emit }: ApiContext): HandlersFor<typeof findCalls> {
  let current: { readonly task: string; readonly answers: PassThrough } | undefined

  return {
    'find.run': ({ task, ports, model }) =>
      tasks.run(task, async (signal) => {
        // A page that was reloaded has left its search behind.
        if (current) tasks.cancel(current.task)
        const answers = new PassThrough({ objectMode: true })
        signal.addEventListener('abort', () => answers.end())
        current = { task, answers }
        setTimeout(() => tasks.cancel(task), LONGEST_SEARCH_MS).unref()
        const { findDisplay } = await import('../../find/find-display')
        return findDisplay(services, {
          ports,
          model,
          signal,
          answers: answers[Symbol.asyncIterator](),
          onEvent: (event) => emit('find.event', { task, ...event }),
        })
      }),
    'find.answer'({ task, text }) {
      if (current?.task === task && current.answers.writable) current.answers.write(text)
    },
  }
}
