<script setup lang="ts">
import { computed } from 'vue'
import { dialectOf } from '../../../shared/models/dialect'
import { withSettings } from '../../../shared/profile/edits'
import { msg, type Words } from '../../../shared/support/messages/message'
import type { Mend } from '../../../shared/diagnosis/hint'
import { fitSummary } from '../../../shared/diagnosis/summary'
import AppCallout from '../../components/AppCallout.vue'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useDiagnosis } from './diagnosis'

const editor = useProfile()
const notices = useNotices()
const diagnosis = useDiagnosis()

/** A capture made for another model says nothing about this profile's settings. */
const mayMend = computed(() => diagnosis.value?.dialect.model === editor.dialect.model)
const display = computed(() => ({
  model: diagnosis.value?.dialect.model.name ?? '',
  set: diagnosis.value?.dialect.set.name ?? '',
}))

function settingOf(mend: Mend): Words | string {
  if ('charset' in mend) return msg(`charset.${mend.charset}`)
  if ('displayMode' in mend) return msg(`mode.${mend.displayMode}`)
  return dialectOf({ model: editor.profile.model, ...mend }).set.name
}

function isInProfile(mend: Mend): boolean {
  const { settings } = editor.profile
  if ('charset' in mend) return settings?.charset === mend.charset
  if ('displayMode' in mend) return settings?.displayMode === mend.displayMode
  return editor.dialect.set.id === mend.commandSet
}

function apply(mend: Mend): void {
  if ('commandSet' in mend) editor.chooseModel(editor.profile.model, mend.commandSet)
  else editor.replace(withSettings(editor.profile, mend))
  notices.show('success', msg('diagnosis.mended', { setting: settingOf(mend) }))
}
</script>

<template>
  <section v-if="diagnosis" class="stack tight" :aria-label="t('diagnosis.title')">
    <p class="small" role="status">
      {{ t(fitSummary(diagnosis)) }}
      <template v-if="diagnosis.hints.length === 0">{{ t('diagnosis.nothingWrong', display) }}</template>
      <span v-if="diagnosis.bytesRead" class="muted">
        {{ t('diagnosis.beginningOnly', { kilobytes: diagnosis.bytesRead / 1024 }) }}
      </span>
    </p>
    <div v-if="diagnosis.meant" class="screens">
      <figure>
        <figcaption class="label">{{ t('diagnosis.asItIs') }}</figcaption>
        <DotDisplay :frame="diagnosis.screen" :label="t('diagnosis.asItIs')" />
      </figure>
      <figure>
        <figcaption class="label">{{ t('diagnosis.asMeant') }}</figcaption>
        <DotDisplay :frame="diagnosis.meant" :label="t('diagnosis.asMeant')" />
      </figure>
    </div>
    <AppCallout v-for="({ message, mend }, index) in diagnosis.hints" :key="index" tone="warning">
      <p>{{ t(message) }}</p>
      <template v-if="mend && mayMend" #actions>
        <button type="button" class="button compact" :disabled="isInProfile(mend)" @click="apply(mend)">
          {{ t(isInProfile(mend) ? 'diagnosis.inProfile' : 'diagnosis.mend', { setting: settingOf(mend) }) }}
        </button>
      </template>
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
