<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { Problem } from '../../../shared/planner/plan'
import { t } from '../../i18n'
import { whenSought } from '../../stores/problem-finder'
import MessageCallout from '../MessageCallout.vue'
import RemoveFeatureButton from '../RemoveFeatureButton.vue'
import MissingCharacters from './MissingCharacters.vue'
import { groupProblems } from './problem-groups'

/** Problems of the open profile, each with the one-click fixes that it has. Away from their editors, `onGo` leads to each. */
const props = defineProps<{ problems: readonly Problem[]; onGo?: (problem: Problem) => void }>()
const emit = defineEmits<{ fixed: [] }>()
const list = useTemplateRef('list')

/** No screen helps with what needs CDC mode, or with a tool that the model lacks. */
function leadsOn({ kind, feature, needsCdc }: Problem): boolean {
  return props.onGo !== undefined && !needsCdc && (kind !== 'lacking' || feature !== undefined)
}

// A problem in a line of text is found in its text box.
whenSought(
  () => (props.onGo ? [] : props.problems.filter(({ place }) => !place)),
  () => list.value,
)
</script>

<template>
  <div v-if="problems.length > 0" ref="list" class="stack tight" tabindex="-1">
    <template v-for="(group, index) in groupProblems(problems)" :key="index">
      <MissingCharacters v-if="group[0].unshown" :problems="group" :named="!!onGo" @fixed="emit('fixed')">
        <button v-if="leadsOn(group[0])" type="button" class="button compact" @click="onGo?.(group[0])">
          {{ t('fix.go') }}
        </button>
      </MissingCharacters>
      <MessageCallout v-else tone="error" :messages="[group[0].summary ?? group[0].message]">
        <template v-if="group[0].feature || leadsOn(group[0])" #actions>
          <RemoveFeatureButton v-if="group[0].feature" :feature="group[0].feature" @click="emit('fixed')" />
          <button v-if="leadsOn(group[0])" type="button" class="button compact" @click="onGo?.(group[0])">
            {{ t('fix.go') }}
          </button>
        </template>
      </MessageCallout>
    </template>
  </div>
</template>
