import { PassThrough } from 'node:stream'
import type { findCalls } from '../../../shared/ipc/calls/find'
import type { Conversation } from '../../find/sweep'
import type { ApiContext, HandlersFor } from '../context'

/** A browser tab that was closed never says so, and the ports must not get rubbish for ever. */
const LONGEST_SEARCH_MS = 15 * 60_000

export function findHandlers({ services, tasks, emit }: ApiContext): HandlersFor<typeof findCalls> {
  let current: { readonly task: string; readonly answers: PassThrough } | undefined

  function converse<T>(task: string, search: (user: Conversation) => Promise<T>): Promise<T> {
    return tasks.run(task, (signal) => {
      // A page that was reloaded has left its search behind.
      if (current) tasks.cancel(current.task)
      const answers = new PassThrough({ objectMode: true })
      signal.addEventListener('abort', () => answers.end())
      current = { task, answers }
      setTimeout(() => tasks.cancel(task), LONGEST_SEARCH_MS).unref()
      return search({
        signal,
        answers: answers[Symbol.asyncIterator](),
        onEvent: (event) => emit('find.event', { task, ...event }),
      })
    })
  }

  return {
    'find.run': ({ task, ports, model }) =>
      converse(task, async (user) => {
        const { findDisplay } = await import('../../find/find-display')
        return findDisplay(services, { ...user, ports, model })
      }),
    'find.letters': ({ task, ...request }) =>
      converse(task, async (user) => {
        const { findLetters } = await import('../../find/find-letters')
        return findLetters(services, {
          ...user,
          ...request,
          async onStart({ notes, warning }) {
            emit('find.lettersStarting', { task, notes, warning })
            if (warning) await user.answers.next()
          },
        })
      }),
    'find.answer'({ task, text }) {
      if (current?.task === task && current.answers.writable) current.answers.write(text)
    },
  }
}
