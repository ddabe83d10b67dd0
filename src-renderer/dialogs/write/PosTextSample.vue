<script setup lang="ts">
import { computed } from 'vue'
import { charsetName } from '../../../shared/display/text/charsets'
import type { PosTextEffect } from '../../../shared/planner/pos-text/effect'
import { posTextSample } from '../../../shared/planner/pos-text/sample'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

const props = defineProps<{ effect: PosTextEffect }>()
const editor = useProfile()
const sample = computed(() => posTextSample(editor.dialect, props.effect))
const beforeLabel = computed(() => {
  const { supposed } = props.effect
  return supposed ? t('posText.beforeIf', { charset: charsetName(supposed) }) : t('posText.before')
})
const afterLabel = computed(() =>
  t(props.effect.lasts === 'for-good' ? 'posText.after' : 'posText.afterForNow'),
)
</script>

<template>
  <section class="sample">
    <h3>{{ beforeLabel }}</h3>
    <h3>{{ afterLabel }}</h3>
    <DotDisplay :frame="sample.before" :label="beforeLabel" data-testid="pos-text-before" />
    <DotDisplay :frame="sample.after" :label="afterLabel" data-testid="pos-text-after" />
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
