<script setup lang="ts">
import { computed } from 'vue'
import { dipPositions } from '../../../shared/models/dip-switches'
import type { ManualStep } from '../../../shared/planner/plan'
import DipSwitchBank from '../../components/DipSwitchBank.vue'
import SwitchButtons from '../../components/SwitchButtons.vue'
import WiringWarnings from '../../components/WiringWarnings.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

const props = defineProps<{ steps: readonly ManualStep[] }>()
const editor = useProfile()
const switches = computed(() =>
  Object.fromEntries(props.steps.flatMap((step) => Object.entries(step.switches ?? {}))),
)
</script>

<template>
  <section v-if="steps.length > 0" class="stack tight">
    <h3>{{ t('write.byHand') }}</h3>
    <p v-for="(step, index) in steps" :key="index">{{ t(step.message) }}</p>
    <div v-if="Object.keys(switches).length > 0" class="row">
      <DipSwitchBank :positions="dipPositions(editor.dialect.model, switches)" />
      <SwitchButtons :values="switches" />
    </div>
    <WiringWarnings v-if="Object.keys(switches).length > 0" />
  </section>
</template>
