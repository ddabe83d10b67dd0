<script setup lang="ts">
import { computed } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { dipPositions } from '../../../shared/models/dip-switches'
import { findModel } from '../../../shared/models/registry'
import type { RolloutRow } from '../../../shared/rollout/rollout'
import DipSwitchBank from '../../components/DipSwitchBank.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { useRollout } from './rollout-store'

const props = defineProps<{ row: RolloutRow }>()
const rollout = useRollout()

const positions = computed(() => dipPositions(findModel(rollout.profile.model), props.row.switches))
const faults = computed(() => {
  const { row, outcome } = props.row
  return (outcome?.reasons ?? []).map((reason) => msg('rollout.inRow', { row, reason }))
})
</script>

<template>
  <MessageCallout tone="error" :messages="faults" />
  <div v-if="row.notes.length > 0 || positions.length > 0" class="row">
    <MessageCallout class="notes" tone="warning" :messages="row.notes" />
    <DipSwitchBank v-if="positions.length > 0" :positions />
  </div>
</template>

<style scoped>
.notes {
  flex: 1 1 300px;
}
</style>
