<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { whyLacking, type Feature } from '../../shared/models/features'
import { usePlan } from '../stores/plan'
import { whenSought } from '../stores/problem-finder'
import { useProfile } from '../stores/profile'
import MessageCallout from './MessageCallout.vue'
import RemoveFeatureButton from './RemoveFeatureButton.vue'

/** Stands in for a control that the model lacks: says why, and offers to drop what the profile still asks for. */
const props = defineProps<{ feature: Feature }>()
const editor = useProfile()
const plan = usePlan()
const callout = useTemplateRef('callout')
const problems = computed(() => plan.content.problems.filter(({ feature }) => feature === props.feature))
const isAskedFor = computed(() => problems.value.length > 0)
whenSought(
  () => problems.value,
  () => callout.value?.$el,
)
</script>

<template>
  <MessageCallout
    ref="callout"
    :tone="isAskedFor ? 'error' : 'info'"
    :messages="[whyLacking(editor.writeDialect, feature)]"
  >
    <template v-if="isAskedFor" #actions>
      <RemoveFeatureButton :feature />
    </template>
  </MessageCallout>
</template>
