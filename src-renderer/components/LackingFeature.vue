<script setup lang="ts">
import { computed } from 'vue'
import { whyLacking, type Feature } from '../../shared/models/features'
import { usePlan } from '../stores/plan'
import { useProfile } from '../stores/profile'
import MessageCallout from './MessageCallout.vue'
import RemoveFeatureButton from './RemoveFeatureButton.vue'

/** Stands in for a control that the model lacks: says why, and offers to drop what the profile still asks for. */
const props = defineProps<{ feature: Feature }>()
const editor = useProfile()
const plan = usePlan()
const isAskedFor = computed(() => plan.content.problems.some((problem) => problem.feature === props.feature))
</script>

<template>
  <MessageCallout :tone="isAskedFor ? 'error' : 'info'" :messages="[whyLacking(editor.dialect, feature)]">
    <template v-if="isAskedFor" #actions>
      <RemoveFeatureButton :feature />
    </template>
  </MessageCallout>
</template>
