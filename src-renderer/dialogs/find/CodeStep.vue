<script setup lang="ts">
import { ref } from 'vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import type { Sweep } from './sweep'

/** Takes the code that the display shows. A button submits it with `form="find-code"`. */
defineProps<{ sweep: Sweep; label: string; trying: string; goingRound: string }>()
const code = ref('')
</script>

<template>
  <form id="find-code" @submit.prevent="sweep.answer(code)">
    <label class="field">
      <span class="label">{{ label }}</span>
      <input
        v-model="code"
        class="input code"
        inputmode="numeric"
        maxlength="12"
        autocomplete="off"
        required
        autofocus
        :aria-invalid="sweep.progress.codeProblem !== undefined"
      />
    </label>
  </form>
  <MessageCallout tone="error" :messages="sweep.progress.codeProblem ? [sweep.progress.codeProblem] : []" />
  <div class="stack tight">
    <progress :value="sweep.progress.trying?.fraction ?? 0" :aria-label="t('write.progress')" />
    <p class="muted small">
      {{ sweep.progress.trying ? trying : t('write.connecting') }}
      <span role="status">{{ sweep.progress.hasGoneRound ? goingRound : '' }}</span>
    </p>
  </div>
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
</style>
