<script setup lang="ts">
import { computed } from 'vue'
import { isWritten, statusOf } from '../../../shared/rollout/rollout'
import { t } from '../../i18n'
import { useRollout } from './rollout-store'

const rollout = useRollout()
const unwritten = computed(() => rollout.rows.filter((row) => !isWritten(row)))
const failed = computed(() => unwritten.value.filter((row) => statusOf(row) === 'failed'))
const onlyFailed = computed(() => failed.value.length === unwritten.value.length)

/** One button through all stages, so that the keyboard's focus stays on it. */
const main = computed(() => {
  if (rollout.running) return { label: t('rollout.stop'), act: rollout.cancel }
  const rows = unwritten.value
  const label = t(onlyFailed.value ? 'rollout.retry' : 'rollout.writeAll', { count: rows.length })
  return rows.length > 0 ? { label, act: () => rollout.write(rows) } : undefined
})
</script>

<template>
  <div class="row">
    <button
      v-if="main"
      type="button"
      class="button"
      :class="{ primary: !rollout.running }"
      :disabled="rollout.checking"
      @click="$event.detail > 1 || main.act()"
    >
      {{ main.label }}
    </button>
    <button
      v-if="failed.length > 0 && !onlyFailed"
      type="button"
      class="button"
      :disabled="rollout.busy"
      @click="rollout.write(failed)"
    >
      {{ t('rollout.retry', { count: failed.length }) }}
    </button>
    <button
      v-if="rollout.selected"
      type="button"
      class="button"
      :disabled="rollout.busy"
      @click="rollout.write([rollout.selected])"
    >
      {{
        t(isWritten(rollout.selected) ? 'rollout.redoRow' : 'rollout.writeRow', { row: rollout.selected.row })
      }}
    </button>
  </div>
</template>
