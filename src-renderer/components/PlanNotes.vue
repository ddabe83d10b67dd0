<script setup lang="ts">
import { computed } from 'vue'
import { pageCommandIn } from '../../shared/models/page-command'
import { isAboutLetters, isAboutUnknownSet } from '../../shared/planner/summary'
import type { Message } from '../../shared/support/messages/message'
import { t } from '../i18n'
import type { Tone } from '../stores/notices'
import { useProfile } from '../stores/profile'
import { useUi } from '../stores/ui'
import MessageCallout from './MessageCallout.vue'

/** A plan's notes, with the offer to find out the character set or the code page where that would settle one. */
const { messages, tone = 'warning' } = defineProps<{ messages: readonly Message[]; tone?: Tone }>()
const editor = useProfile()
const ui = useUi()
const offersCheck = computed(() => messages.some(isAboutUnknownSet))
const offersLetters = computed(
  () => messages.some(isAboutLetters) && pageCommandIn(editor.dialect.commands) !== undefined,
)
</script>

<template>
  <MessageCallout :tone :messages :class="{ offering: offersCheck || offersLetters }">
    <template v-if="offersCheck || offersLetters || $slots.actions" #actions>
      <button v-if="offersCheck" type="button" class="button compact" @click="ui.open({ name: 'charset' })">
        {{ t('charsetCheck.start') }}
      </button>
      <button v-if="offersLetters" type="button" class="button compact" @click="ui.open({ name: 'letters' })">
        {{ t('letters.start') }}
      </button>
      <slot name="actions" />
    </template>
  </MessageCallout>
</template>

<style scoped>
/* In a narrow place the button goes below the words. */
.offering :deep(.words) {
  flex-basis: 380px;
}
</style>
