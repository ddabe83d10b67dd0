import type { BrowserWindow } from 'electron'
import type { FileRef } from '../../shared/ipc/calls/session'
import { PROFILE_EXTENSION } from '../../shared/profile/profile'
import type { Api } from '../api/api'
import { STOP_SIGNALS } from '../support/stop-signals'
import type { Dialogs } from './dialogs'

export interface ClosingParts {
  readonly api: Api
  readonly dialogs: Dialogs
  /** Brings `api.drafts` up to date with the page. */
  collectDraft(): Promise<void>
  saveBounds(): Promise<void>
}

async function mayStopWriting({ api, dialogs }: ClosingParts): Promise<boolean> {
  if (!api.context.services.devices.isBusy) return true
  return (await dialogs.ask('quit.writing', ['quit.stop', 'quit.keepWriting'])) === 'quit.stop'
}

async function mayLeaveEdits({ api, dialogs, collectDraft }: ClosingParts): Promise<boolean> {
  await collectDraft()
  const draft = api.drafts.current
  if (!draft?.atRisk) return true
  const answer = await dialogs.ask('unsaved.question', ['command.save', 'unsaved.discard', 'common.cancel'])
  if (answer === 'unsaved.discard') await api.drafts.discard()
  if (answer !== 'command.save') return answer === 'unsaved.discard'

  const file = draft.file ?? { name: `${dialogs.text('profile.untitled')}.${PROFILE_EXTENSION}` }
  const reply = await api.call('profile.save', { profile: draft.profile, file })
  if (!reply.ok) for (const reason of reply.reasons) api.context.emit('notice', reason)
  if (!reply.ok || !reply.value) return false
  await api.drafts.save({ ...draft, file: reply.value as FileRef, unsaved: false, atRisk: false })
  return true
}

/** Asks before a write is cut short or edits are lost, and releases the ports before the window goes. */
export function guardClosing(window: BrowserWindow, parts: ClosingParts): void {
  let asking = false
  let closed: Promise<void> | undefined

  function close(): Promise<void> {
    return (closed ??= Promise.allSettled([parts.saveBounds(), parts.api.close()]).then(() =>
      window.destroy(),
    ))
  }

  /** Nobody may be there to answer a question, and the draft brings the edits back at the next start. */
  function closeUnasked(): void {
    void parts.collectDraft().then(close)
  }

  async function closeIfAgreed(): Promise<void> {
    if (asking || closed) return
    asking = true
    try {
      if ((await mayStopWriting(parts)) && (await mayLeaveEdits(parts))) await close()
    } finally {
      asking = false
    }
  }

  window.on('close', (event) => {
    event.preventDefault()
    void closeIfAgreed()
  })
  // Windows sends no `close` when it shuts down. Only a running write is worth holding that up.
  window.on('query-session-end', (event) => {
    void parts.collectDraft()
    if (!parts.api.context.services.devices.isBusy) return
    event.preventDefault()
    void closeIfAgreed()
  })
  window.on('session-end', closeUnasked)
  for (const signal of STOP_SIGNALS) process.on(signal, closeUnasked)
}
