<script setup lang="ts">
import { computed } from 'vue'
import { whyLacking, type Feature } from '../../shared/models/features'
import { withoutFeature } from '../../shared/profile/edits'
import { t } from '../i18n'
import { usePlan } from '../stores/plan'
import { useProfile } from '../stores/profile'
import MessageCallout from './MessageCallout.vue'

/** Stands in for a control that the model lacks: says why, and offers to drop what the profile still asks for. */
const props = defineProps<{ feature: Feature }>()
const editor = useProfile()
const plan = usePlan()
const isAskedFor = computed(() => plan.content.problems.some((problem) => problem.feature === props.feature))
</script>

<template>
  <MessageCallout :tone="isAskedFor ? 'error' : 'info'" :messages="[whyLacking(editor.dialect, feature)]">
    <template v-if="isAskedFor" #actions>
      <button
        type="button"
        class="button compact"
        @click="editor.replace(withoutFeature(editor.profile, feature))"
      >
        {{ t(feature === 'welcome' ? 'fix.showInstead' : 'fix.remove') }}
      </button>
    </template>
  </MessageCallout>
</template>
