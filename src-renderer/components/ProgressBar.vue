<script setup lang="ts">
import type { Progress } from '../../shared/devices/run'
import { t } from '../i18n'

defineProps<{ progress?: Progress }>()
</script>

<template>
  <div class="stack tight">
    <progress :value="progress?.fraction ?? 0" :aria-label="t('write.progress')" />
    <p class="muted small" role="status">
      {{
        progress
          ? t('write.step', { step: progress.stepsDone + 1, steps: progress.steps, label: progress.label })
          : t('write.connecting')
      }}
    </p>
  </div>
</template>

<style scoped>
progress {
  width: 100%;
}
</style>
