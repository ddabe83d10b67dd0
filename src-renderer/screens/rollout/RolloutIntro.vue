<script setup lang="ts">
import { FileDown, FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import { placeholdersOf } from '../../../shared/profile/profile'
import { sampleSheet } from '../../../shared/rollout/csv-files'
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { saveFile } from '../../ipc/files'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'

defineEmits<{ open: [] }>()
const editor = useProfile()
const device = useDevice()

const steps = computed(() => {
  const names = placeholdersOf(editor.profile).map((name) => `{${name}}`)
  return [
    {
      title: t('rollout.intro.placeholders'),
      text: t(names.length > 0 ? 'rollout.intro.some' : 'rollout.intro.none', { names: names.join(', ') }),
    },
    { title: t('rollout.intro.sheet'), text: t('rollout.intro.sheetHint') },
    { title: t('rollout.intro.write'), text: t('rollout.intro.writeHint') },
  ]
})

/** It lists the chosen display, and any other that is known to be of this model. */
async function saveSample(): Promise<void> {
  const others = (device.list?.ports ?? [])
    .filter(({ port, model }) => model === editor.profile.model && port !== device.port && !isVirtual(port))
    .map(({ port }) => ({ port, line: device.records[port]?.line ?? editor.dialect.model.factoryLine }))
  await saveFile('displays.csv', sampleSheet(editor.profile, editor.values, [device.connection, ...others]))
}
</script>

<template>
  <AppCard :title="t('rollout.title')" :hint="t('rollout.hint')">
    <ol>
      <li v-for="({ title, text }, index) in steps" :key="index" class="stack tight">
        <span class="number" aria-hidden="true">{{ index + 1 }}</span>
        <h3>{{ title }}</h3>
        <p class="muted small">{{ text }}</p>
      </li>
    </ol>
    <div class="row">
      <button type="button" class="button primary" @click="$emit('open')">
        <FolderOpen aria-hidden="true" />{{ t('rollout.open') }}
      </button>
      <button type="button" class="button" @click="saveSample">
        <FileDown aria-hidden="true" />{{ t('rollout.sample') }}
      </button>
      <span class="muted small">{{ t('rollout.drop') }}</span>
    </div>
  </AppCard>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 12px;
  padding: 0;
}
li {
  padding: 14px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.number {
  display: grid;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
