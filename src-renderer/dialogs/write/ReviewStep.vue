<script setup lang="ts">
import { computed } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { MODELS } from '../../../shared/models/registry'
import { changesPosText, type Plan } from '../../../shared/planner/plan'
import type { HarmlessWay } from '../../../shared/planner/pos-text/harmless-ways'
import MessageCallout from '../../components/MessageCallout.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProblemFinder } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import HarmlessWays from './HarmlessWays.vue'
import PlanReview from './PlanReview.vue'

const props = defineProps<{ plan: Plan; ways: readonly HarmlessWay[]; needsConfirming: boolean }>()
const confirmed = defineModel<boolean>('confirmed', { required: true })
const accepted = defineModel<boolean>('accepted', { required: true })
const device = useDevice()
const editor = useProfile()
const finder = useProblemFinder()

const names = computed(() => ({ port: device.port, model: editor.dialect.model.name }))
const earlierModel = computed(() => MODELS.find(({ id }) => id === device.record?.confirmedModel))
const isHarmful = computed(() => changesPosText(props.plan))
const isSetSure = computed(() => (device.context.charset?.source ?? 'remembered') !== 'remembered')
const isHarmSure = computed(
  () => isSetSure.value && props.plan.posText.some(({ lasts }) => lasts === 'for-good'),
)
</script>

<template>
  <ProblemList v-if="plan.problems.length > 0" :problems="plan.problems" @go="finder.goTo" />
  <template v-else>
    <HarmlessWays
      v-if="isHarmful"
      :title="msg('harm.title', { isSure: String(isHarmSure) })"
      :ways
      :offers-check="!isSetSure"
    />
    <PlanReview :plan />
    <div v-if="isHarmful || needsConfirming" class="ticks stack tight">
      <label v-if="isHarmful" class="check"
        ><input v-model="accepted" type="checkbox" />{{ t('harm.accept') }}</label
      >
      <template v-if="needsConfirming">
        <MessageCallout
          v-if="earlierModel"
          tone="warning"
          :messages="[msg('write.wasOtherModel', { model: earlierModel.name })]"
        />
        <label class="check"
          ><input v-model="confirmed" type="checkbox" autofocus />{{ t('write.confirmModel', names) }}</label
        >
        <p class="muted small">{{ t('write.confirmWhy') }}</p>
      </template>
    </div>
  </template>
</template>

<style scoped>
/* The review may scroll, but what enables the Write button stays in view. */
.ticks {
  position: sticky;
  bottom: -20px;
  margin-bottom: -20px;
  padding: 6px 0 14px;
  background: var(--surface);
}
</style>
