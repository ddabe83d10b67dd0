<script setup lang="ts">
import type { Problem } from '../../../shared/planner/plan'
import { replaceInTexts } from '../../../shared/profile/replace-character'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import MessageCallout from '../MessageCallout.vue'
import RemoveFeatureButton from '../RemoveFeatureButton.vue'

/** Problems of the open profile, each with the one-click fixes that it has. */
defineProps<{ problems: readonly Problem[] }>()
const emit = defineEmits<{ fixed: [] }>()
const editor = useProfile()

function replace({ char = '', replacement = '' }: Problem): void {
  const { profile, values } = replaceInTexts(editor.profile, editor.values, char, replacement)
  editor.values = values
  editor.replace(profile)
  emit('fixed')
}

function draw(): void {
  editor.edit({ missing: 'draw' })
  emit('fixed')
}
</script>

<template>
  <MessageCallout
    v-for="(problem, index) in problems"
    :key="index"
    tone="error"
    :messages="[problem.summary ?? problem.message]"
  >
    <template v-if="problem.char || problem.feature" #actions>
      <button v-if="problem.char" type="button" class="button compact" @click="replace(problem)">
        {{
          problem.replacement?.trim()
            ? t('fix.replace', { replacement: problem.replacement })
            : t('fix.removeCharacter')
        }}
      </button>
      <button v-if="problem.canDraw" type="button" class="button compact" @click="draw">
        {{ t('fix.draw') }}
      </button>
      <RemoveFeatureButton v-if="problem.feature" :feature="problem.feature" @click="emit('fixed')" />
    </template>
  </MessageCallout>
</template>
