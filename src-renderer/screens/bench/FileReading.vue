<script setup lang="ts">
import { computed } from 'vue'
import { CAPTURE_FORMATS } from '../../../shared/captures/capture'
import { settingsNotes } from '../../../shared/traffic/settings-check'
import AppCallout from '../../components/AppCallout.vue'
import { t } from '../../i18n'
import { useTraffic, type Reading } from './traffic-store'

const { reading } = defineProps<{ reading: Reading }>()
const traffic = useTraffic()

const notes = computed(() => [
  ...reading.notes,
  ...settingsNotes(reading.settings ?? [], traffic.view.log.dialect.model),
])
const format = computed({
  get: () => reading.format ?? '',
  set: (chosen) => void traffic.open(reading.file, { format: chosen || undefined }),
})
</script>

<template>
  <AppCallout :tone="reading.isRefused ? 'warning' : 'info'" :role="reading.isRefused ? 'alert' : undefined">
    <p>{{ notes.map((note) => t(note)).join(' ') }}</p>
    <div v-if="reading.sources?.length" class="row">
      <span v-if="!reading.isRefused">{{ t('source.readInstead') }}</span>
      <button
        v-for="{ id, label } in reading.sources"
        :key="id"
        type="button"
        class="button"
        @click="traffic.open(reading.file, { format: reading.format, source: id })"
      >
        {{ t(label) }}
      </button>
    </div>
    <template #actions>
      <select v-model="format" class="input" :aria-label="t('capture.format')" :disabled="traffic.opening">
        <option value="">{{ t('capture.guessFormat') }}</option>
        <option v-for="name in CAPTURE_FORMATS" :key="name" :value="name">{{ t(`format.${name}`) }}</option>
      </select>
    </template>
  </AppCallout>
</template>
