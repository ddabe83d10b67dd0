<script setup lang="ts">
import { computed } from 'vue'
import { timeLimits } from '../../../shared/planner/serial/motion-steps'
import { t } from '../../i18n'

/** A time that a display counts in steps of 50 ms. `choices` are those that its command takes. */
const props = defineProps<{ label: string; choices: readonly number[] }>()
const ms = defineModel<number>({ required: true })
const limits = computed(() => timeLimits(props.choices))
const text = computed(() => t('common.seconds', { seconds: ms.value / 1000 }))
</script>

<template>
  <label class="field">
    <span class="row spread"
      ><span class="label">{{ label }}</span
      ><span class="small" aria-hidden="true">{{ text }}</span></span
    >
    <input
      v-model.number="ms"
      type="range"
      :min="limits.min"
      :max="limits.max"
      :step="limits.min"
      :aria-valuetext="text"
    />
  </label>
</template>

<style scoped>
input {
  height: 28px;
  margin: 0;
}
</style>
