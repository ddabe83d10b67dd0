import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Message } from '../../shared/support/messages/message'
import { ExplainedError, reasonsOf } from '../../shared/support/errors'
import { useEvent } from '../ipc/task'
import { useUi } from './ui'

export type Tone = 'info' | 'success' | 'warning' | 'error'

export interface Notice {
  readonly id: number
  readonly tone: Tone
  readonly messages: readonly Message[]
  /** It says that something was sent, which the display may not show. */
  readonly offersFind?: boolean
}

const SUCCESS_MS = 6000
/** Long enough to turn the display round and look at it. */
const OFFER_MS = 20_000
const MOST_SHOWN = 3

/** Good news goes by itself. A warning or an error stays until the user closes it or goes to another screen. */
export const useNotices = defineStore('notices', () => {
  const all = shallowRef<readonly Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    all.value = all.value.filter((notice) => notice.id !== id)
  }

  function dismissGoodNews(): void {
    all.value = all.value.filter(({ tone }) => tone !== 'success')
  }

  function post({ tone, messages, offersFind }: Omit<Notice, 'id'>): void {
    const id = ++lastId
    dismissGoodNews()
    const others = all.value.filter((notice) => JSON.stringify(notice.messages) !== JSON.stringify(messages))
    all.value = [...others, { id, tone, messages, offersFind }].slice(-MOST_SHOWN)
    if (tone === 'success') setTimeout(() => dismiss(id), offersFind ? OFFER_MS : SUCCESS_MS)
  }

  function show(tone: Tone, ...messages: readonly Message[]): void {
    post({ tone, messages })
  }

  function fail(error: unknown): void {
    if (!(error instanceof ExplainedError)) console.error(error)
    show('error', ...reasonsOf(error))
  }

  const ui = useUi()
  // Synchronous, so that code can open a screen and then post a notice on it.
  watch(
    () => ui.screen,
    () => (all.value = []),
    { flush: 'sync' },
  )
  useEvent('notice', (notice) => show('warning', notice))
  return { all, post, show, fail, dismiss, dismissGoodNews }
})
