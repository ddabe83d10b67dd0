import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Draft, FileRef } from '../../shared/ipc/calls/session'
import { capabilitiesOf } from '../../shared/models/capabilities'
import { dialectToWrite } from '../../shared/models/command-set-change'
import { dialectOf, inOtherSet, type Target } from '../../shared/models/dialect'
import { DEFAULT_MODEL_ID, MODELS } from '../../shared/models/registry'
import { retarget } from '../../shared/profile/edits'
import { newProfile, type Profile } from '../../shared/profile/profile'
import type { PlaceholderValues } from '../../shared/display/text/placeholders'
import { call, on } from '../ipc/client'
import { steady } from './steady'
import { withSample, withoutSample } from './sample-text'
import { useUndoHistory } from './undo-history'

/** Edits within this time are saved to the draft together. */
const DRAFT_DELAY_MS = 500

function blankProfile({ model, commandSet }: Target): Profile {
  return { ...newProfile(model, commandSet), align: 'centre' }
}

/** The one open profile, which every editor edits. It is replaced, never changed in place. */
export const useProfile = defineStore('profile', () => {
  const history = useUndoHistory<Profile>(newProfile(DEFAULT_MODEL_ID))
  const profile = history.present
  const values = shallowRef<PlaceholderValues>({})
  const file = shallowRef<FileRef>()
  const lastSaved = shallowRef<Profile>()
  /** As it last was when it could be had again: from a file, or from a display's history. */
  const lastKept = shallowRef<Profile>()

  const unsaved = computed(() => profile.value !== lastSaved.value)
  const atRisk = computed(() => unsaved.value && profile.value !== lastKept.value)
  const dialect = computed(() => dialectOf(profile.value))
  /** Differs from `dialect` where the write begins by storing another command set. */
  const writeDialect = computed(() => dialectToWrite(profile.value))
  const can = computed(() => capabilitiesOf(writeDialect.value))
  const target = steady((): Target => ({
    model: profile.value.model,
    commandSet: profile.value.commandSet,
    quirks: profile.value.quirks,
  }))

  /** A new profile without a message has a sample to look at and to show, but not to write. */
  const offersSample = computed(() => !file.value && !profile.value.welcome && !profile.value.screen)
  const toShow = computed(() => (offersSample.value ? withSample(profile.value) : profile.value))

  /** Edits with the same `group` in quick succession are one undo step. */
  function edit(change: Partial<Profile>, group?: string): void {
    history.commit({ ...profile.value, ...change }, group)
  }

  /** Following the display that is connected is no edit worth asking about. */
  function follow(next: Profile): void {
    const wasSafe = !atRisk.value
    history.commit(next)
    if (wasSafe) markKept(next)
  }

  function chooseModel(model: string, commandSet?: string): void {
    if (model !== profile.value.model || commandSet !== profile.value.commandSet)
      follow(retarget(profile.value, model, commandSet))
  }

  /** The same display is now in another command set. Text that was only to be shown does not become a welcome message. */
  function followCommandSet(commandSet: string): void {
    if (commandSet === dialect.value.set.id) return
    const { model, welcome } = profile.value
    follow(welcome ? retarget(profile.value, model, commandSet) : inOtherSet(profile.value, commandSet))
  }

  function load(next: Profile, from?: FileRef, withValues: PlaceholderValues = {}): void {
    history.reset(next)
    values.value = withValues
    markSaved(next, from)
  }

  function markSaved(saved: Profile | undefined, to?: FileRef): void {
    lastSaved.value = saved
    file.value = to
  }

  function markKept(kept: Profile | undefined): void {
    lastKept.value = kept
  }

  function startNew(): void {
    load(blankProfile(target.value))
  }

  function restore(draft: Draft | undefined, lastDisplay: Target | undefined): void {
    const known = MODELS.some(({ id }) => id === lastDisplay?.model) ? lastDisplay : undefined
    const drafted = draft && (draft.file ? draft.profile : withoutSample(draft.profile))
    load(drafted ?? blankProfile(known ?? target.value), draft?.file, draft?.values)
    if (draft?.unsaved) markSaved(undefined, draft.file)
    markKept(draft?.atRisk ? undefined : profile.value)

    const current = computed((): Draft => ({
      profile: profile.value,
      values: values.value,
      file: file.value,
      unsaved: unsaved.value,
      atRisk: atRisk.value,
    }))
    let timer: number | undefined
    function sendDraft(): void {
      window.clearTimeout(timer)
      timer = undefined
      void call('session.saveDraft', current.value)
    }
    watch(current, () => (timer ??= window.setTimeout(sendDraft, DRAFT_DELAY_MS)))
    on('draft.wanted', () => {
      if (timer !== undefined) sendDraft()
      void call('session.draftSent')
    })
  }

  const { canUndo, canRedo, undo, redo, commit: replace } = history
  return {
    profile,
    values,
    file,
    unsaved,
    atRisk,
    dialect,
    writeDialect,
    can,
    target,
    offersSample,
    toShow,
    canUndo,
    canRedo,
    edit,
    replace,
    chooseModel,
    followCommandSet,
    undo,
    redo,
    load,
    startNew,
    markSaved,
    markKept,
    restore,
  }
})
