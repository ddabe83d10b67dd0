<script setup lang="ts">
import { computed } from 'vue'
import { codePointLabel } from '../../../shared/display/text/normalise'
import { warningsAbout } from '../../../shared/planner/plan'
import { mayFindLetters } from '../../../shared/planner/text/doubts'
import { replaceInTexts } from '../../../shared/profile/replace-character'
import { unique } from '../../../shared/support/collections'
import { msg } from '../../../shared/support/messages/message'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import AppCallout from '../AppCallout.vue'
import type { ProblemGroup } from './problem-groups'

/** One message for all that a text cannot show. `named` says which text, for where it is not in view. */
const props = defineProps<{ problems: ProblemGroup; named?: boolean }>()
const emit = defineEmits<{ fixed: [] }>()
const editor = useProfile()
const plan = usePlan()
const ui = useUi()

const legible = (char: string): string =>
  /[\p{C}\p{Z}]/u.test(char) ? codePointLabel(char) : char.replace(/^\p{M}/u, '◌$&')

const unshown = computed(() => props.problems.flatMap((problem) => problem.unshown ?? []))
const headline = computed(() => {
  const { section = 'screen', layer = 0 } = props.problems[0].place ?? {}
  const chars = unique(unshown.value.flatMap((piece) => piece.chars)).map(legible)
  const lacking = msg('missing.characters', { chars: chars.join(' ') })
  return props.named ? msg('missing.inText', { section, layer, lacking }) : lacking
})
const reasons = computed(() => unique(props.problems.map(({ summary, message }) => t(summary ?? message))))
/** The display may have the characters after all, in a stored set that nobody has stated. */
const offersCheck = computed(() => warningsAbout(plan.content, 'unknown-set').length > 0)
const offersLetters = computed(() => unshown.value.some(({ chars }) => mayFindLetters(editor.dialect, chars)))
const replaceable = computed(() => unshown.value.filter(({ replacement }) => replacement))

/** What has no stand-in stays, and is offered for removal next. */
function replaceAll(): void {
  const chosen = replaceable.value.length > 0 ? replaceable.value : unshown.value
  const replacements = new Map(chosen.map(({ original, replacement = '' }) => [original, replacement]))
  const { profile, values } = replaceInTexts(editor.profile, editor.values, replacements)
  // A word that runs on into a placeholder's value is in neither, so it is left to the profile's rule.
  const isUnchanged = JSON.stringify([profile, values]) === JSON.stringify([editor.profile, editor.values])
  editor.values = values
  editor.replace(isUnchanged ? { ...profile, missing: 'replace' } : profile)
  emit('fixed')
}

function drawAll(): void {
  editor.edit({ missing: 'draw' })
  emit('fixed')
}
</script>

<template>
  <AppCallout class="missing" tone="error" role="alert">
    <p>
      <strong>{{ t(headline) }}</strong><br />{{ reasons.join(' ') }}
    </p>
    <template #actions>
      <button type="button" class="button compact" @click="replaceAll">
        {{ t(replaceable.length > 0 ? 'fix.replaceAll' : 'fix.removeAll') }}
      </button>
      <button
        v-if="unshown.some(({ canDraw }) => canDraw)"
        type="button"
        class="button compact"
        @click="drawAll"
      >
        {{ t('fix.drawAll') }}
      </button>
      <button v-if="offersCheck" type="button" class="button compact" @click="ui.open({ name: 'charset' })">
        {{ t('charsetCheck.start') }}
      </button>
      <button v-if="offersLetters" type="button" class="button compact" @click="ui.open({ name: 'letters' })">
        {{ t('letters.start') }}
      </button>
      <slot />
    </template>
  </AppCallout>
</template>

<style scoped>
/* In a narrow place the buttons go below the words. */
.missing :deep(.words) {
  flex-basis: 380px;
}
</style>
