<script setup lang="ts">
import { computed } from 'vue'
import { isNamedPage } from '../../../shared/display/text/code-pages'
import { withOwnPages } from '../../../shared/profile/own-pages'
import type { Message } from '../../../shared/support/messages/message'
import AppCallout from '../../components/AppCallout.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

/** A button submits the word with `form="letters-word"`. */
defineProps<{ willSend?: Message; problems: readonly Message[] }>()
defineEmits<{ start: [] }>()
const word = defineModel<string>({ required: true })
const editor = useProfile()

const ownPages = computed(() =>
  Object.entries(editor.profile.quirks?.pages ?? {})
    .map(([number, page]) => `${number} (${isNamedPage(page) ? page : t('letters.ownTable')})`)
    .join(', '),
)
</script>

<template>
  <p>{{ t('letters.intro') }}</p>
  <form id="letters-word" @submit.prevent="$emit('start')">
    <label class="field">
      <span class="label">{{ t('letters.word') }}</span>
      <input
        v-model="word"
        class="input word"
        maxlength="40"
        autocomplete="off"
        spellcheck="false"
        autofocus
        :aria-invalid="problems.length > 0"
      />
    </label>
  </form>
  <MessageCallout tone="error" :messages="problems" />
  <MessageCallout :messages="willSend ? [willSend] : []" />
  <AppCallout v-if="ownPages">
    <p>{{ t('letters.inProfile', { pages: ownPages }) }}</p>
    <template #actions>
      <button type="button" class="button compact" @click="editor.replace(withOwnPages(editor.profile, {}))">
        {{ t('letters.removeFromProfile') }}
      </button>
    </template>
  </AppCallout>
</template>

<style scoped>
.word {
  width: 280px;
  font-size: 18px;
}
</style>
