<script setup lang="ts">
import { computed } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { MODELS } from '../../../shared/models/registry'
import { warningsAbout, type Plan } from '../../../shared/planner/plan'
import MessageCallout from '../../components/MessageCallout.vue'
import PlanNotes from '../../components/PlanNotes.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProblemFinder } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import PlanReview from './PlanReview.vue'

defineProps<{ plan: Plan; needsConfirming: boolean }>()
const confirmed = defineModel<boolean>('confirmed', { required: true })
const device = useDevice()
const editor = useProfile()
const finder = useProblemFinder()

const names = computed(() => ({ port: device.port, model: editor.dialect.model.name }))
const earlierModel = computed(() => MODELS.find(({ id }) => id === device.record?.confirmedModel))
</script>

<template>
  <template v-if="plan.problems.length > 0">
    <ProblemList :problems="plan.problems" @go="finder.goTo" />
    <PlanNotes :messages="warningsAbout(plan, 'unknown-set')" />
  </template>
  <template v-else>
    <PlanReview :plan />
    <div v-if="needsConfirming" class="stack tight">
      <MessageCallout
        v-if="earlierModel"
        tone="warning"
        :messages="[msg('write.wasOtherModel', { model: earlierModel.name })]"
      />
      <label class="check"
        ><input v-model="confirmed" type="checkbox" autofocus />{{ t('write.confirmModel', names) }}</label
      >
      <p class="muted small">{{ t('write.confirmWhy') }}</p>
    </div>
  </template>
</template>
