<script setup lang="ts">
import { computed } from 'vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import CommandForm from './CommandForm.vue'
import ReportForm from './ReportForm.vue'
import TypedInput from './TypedInput.vue'
import { INPUT_KINDS, useBench } from './bench-store'

const bench = useBench()
const device = useDevice()
const kinds = computed(() =>
  INPUT_KINDS.map((value) => ({
    value,
    label: t(value === 'command' && device.channel === 'hid' ? 'console.report' : `console.${value}`),
  })),
)
</script>

<template>
  <section class="console" :aria-label="t('bench.tool.console')">
    <SegmentedControl v-model="bench.input" :label="t('console.kind')" :choices="kinds" />
    <TypedInput v-if="bench.input !== 'command'" :key="bench.input" class="form" :kind="bench.input" />
    <ReportForm v-else-if="device.channel === 'hid'" class="form" />
    <CommandForm v-else class="form" />
  </section>
</template>

<style scoped>
.console {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  align-items: start;
}
.form {
  flex: 1 1 380px;
}
</style>
