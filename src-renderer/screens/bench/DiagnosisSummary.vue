<script setup lang="ts">
import { computed } from 'vue'
import { charsetName } from '../../../shared/display/text/charsets'
import { wayToCommandSet } from '../../../shared/models/command-set-change'
import { dialectOf } from '../../../shared/models/dialect'
import { withSettings } from '../../../shared/profile/edits'
import { msg, type Words } from '../../../shared/support/messages/message'
import type { Mend } from '../../../shared/diagnosis/hint'
import { fitSummary, verdictSummary } from '../../../shared/diagnosis/summary'
import AppCallout from '../../components/AppCallout.vue'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import { useDiagnosis } from './diagnosis'

const editor = useProfile()
const notices = useNotices()
const ui = useUi()
const diagnosis = useDiagnosis()

/** A capture made for another model says nothing about this profile's settings. */
const mayMend = computed(() => diagnosis.value?.dialect.model.id === editor.profile.model)
const screens = computed(() => {
  const { screen, meant, verdict, isScreenAsSent } = diagnosis.value ?? {}
  if (!screen || verdict === 'nothing-found') return []
  const actual = { frame: screen, title: t(isScreenAsSent ? 'diagnosis.asSent' : 'diagnosis.asItIs') }
  return meant ? [actual, { frame: meant, title: t('diagnosis.asMeant') }] : [actual]
})

function settingOf(mend: Mend): Words | string {
  if ('charset' in mend) return charsetName(mend.charset)
  if ('displayMode' in mend) return msg(`mode.${mend.displayMode}`)
  return dialectOf({ model: editor.profile.model, ...mend }).set.name
}

function isInProfile(mend: Mend): boolean {
  const { settings } = editor.profile
  if ('charset' in mend) return settings?.charset === mend.charset
  if ('displayMode' in mend) return settings?.displayMode === mend.displayMode
  return (settings?.commandSet ?? editor.dialect.set.id) === mend.commandSet
}

function apply(mend: Mend): void {
  // A display that follows the commands by itself has no such setting.
  if ('commandSet' in mend && wayToCommandSet(editor.dialect, mend.commandSet) === 'automatic')
    return editor.followCommandSet(mend.commandSet)
  editor.replace(withSettings(editor.profile, mend))
  notices.show('success', msg('diagnosis.mended', { setting: settingOf(mend) }))
}
</script>

<template>
  <section v-if="diagnosis" class="stack tight" :aria-label="t('diagnosis.title')">
    <p class="small" role="status">
      {{ t(fitSummary(diagnosis)) }}
      <template v-if="diagnosis.verdict === 'nothing-found'">{{ t(verdictSummary(diagnosis)) }}</template>
      <span v-if="diagnosis.bytesRead" class="muted">
        {{ t('diagnosis.beginningOnly', { kilobytes: diagnosis.bytesRead / 1024 }) }}
      </span>
    </p>
    <div v-if="screens.length > 0" class="screens">
      <figure v-for="{ frame, title } in screens" :key="title">
        <figcaption class="label">{{ title }}</figcaption>
        <DotDisplay :frame :label="title" />
      </figure>
    </div>
    <AppCallout v-for="({ message, mend, wordToFind }, index) in diagnosis.hints" :key="index" tone="warning">
      <p>{{ t(message) }}</p>
      <template v-if="mayMend && (mend || wordToFind)" #actions>
        <button
          v-if="mend"
          type="button"
          class="button compact"
          :disabled="isInProfile(mend)"
          @click="apply(mend)"
        >
          {{ t(isInProfile(mend) ? 'diagnosis.inProfile' : 'diagnosis.mend', { setting: settingOf(mend) }) }}
        </button>
        <button
          v-if="wordToFind"
          type="button"
          class="button compact"
          @click="ui.open({ name: 'letters', word: wordToFind })"
        >
          {{ t('letters.title') }}…
        </button>
      </template>
    </AppCallout>
    <AppCallout v-if="diagnosis.verdict === 'not-recognised'" tone="warning">
      <p>
        {{ t(verdictSummary(diagnosis)) }}
        <template v-if="diagnosis.findings.length > 0">{{ t('diagnosis.findings') }}</template>
      </p>
      <ul v-if="diagnosis.findings.length > 0">
        <li v-for="({ message }, index) in diagnosis.findings" :key="index">{{ t(message) }}</li>
      </ul>
    </AppCallout>
  </section>
</template>

<style scoped>
.screens {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 280px));
  gap: 10px;
}
</style>
