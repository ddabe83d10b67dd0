<script setup lang="ts">
import { ref } from 'vue'
import { lineLabel } from '../../../shared/display/line-settings'
import { CHECKLIST } from '../../../shared/find/search'
import type { Message } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import type { Trying } from './search-flow'

defineProps<{ trying?: Trying; problem?: Message; hasGoneRound: boolean }>()
const emit = defineEmits<{ answer: [code: string] }>()
const code = ref('')
</script>

<template>
  <p>{{ t('find.watch') }}</p>
  <form id="find-code" @submit.prevent="emit('answer', code)">
    <label class="field">
      <span class="label">{{ t('find.code') }}</span>
      <input
        v-model="code"
        class="input code"
        inputmode="numeric"
        maxlength="12"
        autocomplete="off"
        required
        autofocus
        :aria-invalid="problem !== undefined"
      />
    </label>
  </form>
  <MessageCallout tone="error" :messages="problem ? [problem] : []" />
  <div class="stack tight">
    <progress :value="trying?.fraction ?? 0" :aria-label="t('write.progress')" />
    <p class="muted small">
      {{ trying ? t('find.trying', { line: lineLabel(trying.line) }) : t('write.connecting') }}
      <span role="status">{{ hasGoneRound ? t('find.goingRound') : '' }}</span>
    </p>
  </div>
  <details :open="hasGoneRound">
    <summary>{{ t('find.checklist') }}</summary>
    <ul class="small">
      <li v-for="item in CHECKLIST" :key="item.key">{{ t(item) }}</li>
    </ul>
  </details>
</template>

<style scoped>
.code {
  width: 180px;
  font-family: var(--mono);
  font-size: 22px;
  letter-spacing: 0.15em;
}
progress {
  width: 100%;
}
li {
  margin-top: 6px;
}
</style>
