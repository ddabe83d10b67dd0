<script setup lang="ts">
import { computed } from 'vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { readPicked } from '../../ipc/files'
import { onFileDropped } from '../../stores/dropped-files'
import ConformancePanel from './ConformancePanel.vue'
import ConsolePanel from './ConsolePanel.vue'
import ListenPanel from './ListenPanel.vue'
import TrafficPanel from './TrafficPanel.vue'
import { BENCH_TOOLS, useBench } from './bench-store'
import { useTraffic } from './traffic-store'

const bench = useBench()
const traffic = useTraffic()
const tools = computed(() => BENCH_TOOLS.map((value) => ({ value, label: t(`bench.tool.${value}`) })))

async function open(file: File): Promise<void> {
  // The conformance run has no log to show the file in.
  if (bench.tool === 'conformance') bench.tool = 'console'
  await traffic.open(await readPicked('capture', file))
}

async function openDropped(event: DragEvent): Promise<void> {
  const file = event.dataTransfer?.files[0]
  if (!file) return
  event.preventDefault()
  await open(file)
}

onFileDropped('bench', open)
</script>

<template>
  <div class="bench stack">
    <div class="row">
      <SegmentedControl v-model="bench.tool" :label="t('bench.tools')" :choices="tools" />
      <p class="hint muted small">{{ t(`bench.hint.${bench.tool}`) }}</p>
    </div>
    <ConformancePanel v-if="bench.tool === 'conformance'" class="panel filling" />
    <template v-else>
      <ConsolePanel v-if="bench.tool === 'console'" class="panel" />
      <ListenPanel v-else class="panel" />
      <TrafficPanel class="panel filling" @drop="openDropped" />
    </template>
  </div>
</template>

<style scoped>
.bench {
  gap: 8px;
  min-height: calc(100cqh - 24px);
}
.panel {
  padding: 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.filling {
  flex: 1;
}
.hint {
  flex: 1 1 240px;
  margin-left: 6px;
}
</style>
