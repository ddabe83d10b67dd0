<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { msg, type Message } from '../../shared/support/messages/message'
import { changedFeatures } from '../../shared/planner/summary'
import { estimateMs } from '../../shared/planner/timing'
import { groupProblems } from '../components/text/problem-groups'
import { duration, t } from '../i18n'
import { useDevice } from '../stores/device'
import { usePlan } from '../stores/plan'
import { useUi } from '../stores/ui'

interface Summary {
  readonly headline: Message
  readonly time?: Message
  readonly isProblem?: boolean
}

const device = useDevice()
const plan = usePlan()
const ui = useUi()

const summary = computed((): Summary => {
  const { problems, steps } = plan.write
  if (problems.some((problem) => problem.needsCdc)) return { headline: msg('summary.needsCdc') }
  // A profile for a rollout is not at fault for having placeholders.
  if (problems.some(({ kind }) => kind !== 'no-value'))
    return { headline: msg('summary.problems', { count: groupProblems(problems).length }), isProblem: true }
  if (problems.length > 0) return { headline: msg('summary.needsValues') }
  if (steps.length === 0) return { headline: msg('summary.empty') }

  const features = changedFeatures(plan.write).map((feature) => msg(`feature.${feature}`))
  return {
    headline: features.length > 0 ? msg('summary.stores', { features }) : msg('summary.temporary'),
    time: msg('summary.takes', { time: duration(estimateMs(plan.write, device.connection.line)) }),
  }
})
</script>

<template>
  <div class="summary small" data-testid="summary">
    <button
      v-if="summary.isProblem"
      type="button"
      class="button quiet danger"
      @click="ui.open({ name: 'problems' })"
    >
      <CircleAlert aria-hidden="true" />{{ t(summary.headline) }}
    </button>
    <p v-else class="headline">{{ t(summary.headline) }}</p>
    <p class="muted">{{ summary.time && t(summary.time) }}</p>
  </div>
</template>

<style scoped>
.summary {
  flex: 1;
  min-width: 0;
  padding-left: 4px;
  line-height: 1.3;
}
.headline {
  display: -webkit-box;
  overflow: hidden;
  font-weight: 600;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
.button {
  padding: 0 6px;
  text-align: left;
  text-decoration: underline;
}
</style>
