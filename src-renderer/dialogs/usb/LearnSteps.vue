<script setup lang="ts">
import { ref } from 'vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'

const SYSTEMS = [
  { value: 'windows', label: 'Windows' },
  { value: 'linux', label: 'Linux' },
] as const

defineProps<{ tool: string }>()
const system = ref<'windows' | 'linux'>(navigator.userAgent.includes('Linux') ? 'linux' : 'windows')
</script>

<template>
  <div class="row spread">
    <p>{{ t('learn.intro', { tool }) }}</p>
    <SegmentedControl v-model="system" :label="t('learn.system')" :choices="SYSTEMS" />
  </div>
  <ol class="stack tight">
    <li>
      {{ t(`learn.start.${system}`) }}
      <pre v-if="system === 'linux'" class="mono small">
sudo modprobe usbmon
sudo tcpdump -i usbmon0 -w switch.pcap</pre>
    </li>
    <li>{{ t('learn.switch', { tool }) }}</li>
    <li>{{ t(`learn.stop.${system}`) }}</li>
  </ol>
  <p class="muted small">{{ t('learn.privacy') }}</p>
</template>

<style scoped>
.row {
  flex-wrap: nowrap;
}
.row > :last-child {
  flex-shrink: 0;
}
pre {
  margin: 4px 0 0;
  user-select: text;
}
</style>
