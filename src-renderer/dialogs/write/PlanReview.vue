<script setup lang="ts">
import { computed } from 'vue'
import { changesPosText, type Plan, type Step, type StepKind } from '../../../shared/planner/plan'
import { changedFeatures, withoutRepeats } from '../../../shared/planner/summary'
import { estimateMs } from '../../../shared/planner/timing'
import { spacedHex } from '../../../shared/support/hex'
import MessageCallout from '../../components/MessageCallout.vue'
import PlanNotes from '../../components/PlanNotes.vue'
import { duration, t } from '../../i18n'
import { useDevice } from '../../stores/device'
import ManualSteps from './ManualSteps.vue'
import PosTextSample from './PosTextSample.vue'

const props = defineProps<{ plan: Plan }>()
const device = useDevice()

/** Housekeeping steps stay behind the details. */
const HOUSEKEEPING: readonly StepKind[] = ['prepare', 'font', 'restore', 'unload']
const changes = computed(() =>
  withoutRepeats(
    props.plan.steps.filter(({ kind }) => !HOUSEKEEPING.includes(kind)),
    (step) => step.label,
  ),
)

/** One picture for what lasts and one for what does not. The likeliest display comes first. */
const pictured = computed(() => withoutRepeats(props.plan.posText, ({ lasts }) => lasts))

/** User characters go to RAM first where a later command stores them. */
function isKept({ stored, kind }: Step): boolean {
  return stored || (kind === 'glyphs' && changedFeatures(props.plan).includes(kind))
}
</script>

<template>
  <PosTextSample v-for="effect in pictured" :key="effect.lasts" :effect />
  <MessageCallout v-if="changesPosText(plan)" :messages="plan.warnings" />
  <PlanNotes v-else :messages="plan.warnings" />
  <section v-if="plan.steps.length > 0" class="stack tight">
    <div class="row spread">
      <h3>{{ t('write.changes') }}</h3>
      <span class="muted small">{{
        t('summary.takes', { time: duration(estimateMs(plan, device.connection.line)) })
      }}</span>
    </div>
    <ul>
      <li v-for="(step, index) in changes" :key="index" class="row spread">
        {{ t(step.label) }}
        <span class="badge" :class="{ success: isKept(step) }">{{
          t(isKept(step) ? 'write.kept' : 'write.temporary')
        }}</span>
      </li>
    </ul>
    <details>
      <summary class="small">{{ t('write.details') }}</summary>
      <ol class="small">
        <li v-for="({ label, bytes, waitMs }, index) in plan.steps" :key="index">
          {{ waitMs > 0 ? t('cli.thenWait', { label, waitMs }) : t(label) }}
          <div class="mono muted">{{ spacedHex(bytes) }}</div>
        </li>
      </ol>
    </details>
  </section>
  <p v-else>{{ t('write.nothing') }}</p>
  <ManualSteps :steps="plan.manual" />
</template>

<style scoped>
ul {
  padding: 0;
}
ul > li {
  padding: 6px 0;
  border-bottom: 1px solid var(--border);
}
ol {
  padding-left: 28px;
}
</style>
