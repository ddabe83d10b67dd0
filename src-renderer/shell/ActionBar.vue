<script setup lang="ts">
import { Eye, HardDriveDownload } from '@lucide/vue'
import { computed } from 'vue'
import { isVirtual } from '../../shared/devices/port'
import { withoutWritten } from '../../shared/planner/repeat'
import { changedFeatures } from '../../shared/planner/summary'
import { estimateMs } from '../../shared/planner/timing'
import { msg } from '../../shared/i18n/message'
import { duration, t } from '../i18n'
import { useDevice } from '../stores/device'
import { usePlan } from '../stores/plan'
import { useWriter } from '../stores/writer'
import VirtualPanel from './VirtualPanel.vue'
import { runCommand } from './commands'

const device = useDevice()
const plan = usePlan()
const writer = useWriter()

const summary = computed(() => {
  const { problems, steps } = plan.write
  if (problems.some((problem) => problem.needsCdc)) return { headline: t('summary.needsCdc') }
  // A profile for a rollout is not at fault for having placeholders.
  if (problems.length > 0 && problems.every(({ message }) => message.key === 'text.noValue'))
    return { headline: t('summary.needsValues') }
  if (problems.length > 0)
    return { headline: t('summary.problems', { count: problems.length }), isProblem: true }
  const toSend = withoutWritten(plan.write, device.written)
  const features = changedFeatures(toSend).map((feature) => msg(`feature.${feature}`))
  const nothingStored = steps.some((step) => step.stored)
    ? 'summary.written'
    : steps.length > 0
      ? 'summary.passing'
      : 'summary.empty'
  return {
    headline: features.length > 0 ? t('summary.stores', { features }) : t(nothingStored),
    time:
      steps.length > 0
        ? t('summary.takes', { time: duration(estimateMs(toSend, device.connection.line)) })
        : undefined,
  }
})
</script>

<template>
  <footer>
    <VirtualPanel v-if="isVirtual(device.port)" />
    <div class="summary small" data-testid="summary">
      <p class="headline" :class="{ problem: summary.isProblem }">{{ summary.headline }}</p>
      <p class="muted">{{ summary.time }}</p>
    </div>
    <button
      type="button"
      class="button"
      :title="t('summary.showHint')"
      :disabled="writer.running"
      @click="runCommand('show')"
    >
      <Eye aria-hidden="true" />{{ t('command.show') }}
    </button>
    <button type="button" class="button primary" @click="runCommand('write')">
      <HardDriveDownload aria-hidden="true" />{{ t('command.write') }}
    </button>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  gap: 10px;
  align-items: center;
  height: 84px;
  padding: 0 16px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}
.summary {
  flex: 1;
  min-width: 0;
  padding-left: 4px;
  line-height: 1.3;
}
.headline {
  display: -webkit-box;
  overflow: hidden;
  font-weight: 550;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
.problem {
  color: var(--danger);
}
.button {
  height: 46px;
}
</style>
