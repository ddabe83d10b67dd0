<script setup lang="ts">
import { computed } from 'vue'
import type { TillEffect } from '../../../shared/planner/plan'
import { tillSample } from '../../../shared/planner/till/sample'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

const props = defineProps<{ effect: TillEffect }>()
const editor = useProfile()
const sample = computed(() => tillSample(editor.dialect, props.effect))
const afterLabel = computed(() => t(props.effect.lasts === 'for-good' ? 'till.after' : 'till.afterForNow'))
</script>

<template>
  <section class="sample">
    <h3>{{ t('till.before') }}</h3>
    <h3>{{ afterLabel }}</h3>
    <DotDisplay :frame="sample.before" :label="t('till.before')" data-testid="till-before" />
    <DotDisplay :frame="sample.after" :label="afterLabel" data-testid="till-after" />
  </section>
</template>

<style scoped>
.sample {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 300px));
  gap: 4px 12px;
  align-items: end;
}
</style>
