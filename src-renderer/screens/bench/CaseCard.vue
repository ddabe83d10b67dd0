<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { VERDICTS, assumptionNotes, type Verdict } from '../../../shared/conformance/case'
import { expectedOf } from '../../../shared/conformance/judge'
import { reasonToSkip } from '../../../shared/conformance/suite'
import { msg } from '../../../shared/support/messages/message'
import { spacedHex } from '../../../shared/support/hex'
import DotDisplay from '../../components/DotDisplay.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { showInPreview } from '../../stores/preview'
import { useConformance } from './conformance-store'
import { useMovingFrame } from './moving-frame'

defineProps<{ mayRun: boolean }>()
const KEYS: Record<Verdict, string> = { passed: 'P', failed: 'F', skipped: 'S' }
const TONES = { passed: 'success', failed: 'error', skipped: 'info' } as const

const check = useConformance()
const question = useTemplateRef('question')
const note = ref('')

const tested = computed(() => check.cases[check.current])
const judgement = computed(() => check.judgements[check.current])
const obstacle = computed(() => tested.value && reasonToSkip(tested.value, check.allowStored))
const isAsking = computed(() => check.phase === 'asking')

const frame = useMovingFrame(
  computed(() => {
    // Read so that a motion starts again when the display has just been sent it.
    void isAsking.value
    return tested.value && { showing: expectedOf(check.subject, tested.value), fromMs: 0 }
  }),
)
const preview = computed(
  () =>
    frame.value &&
    tested.value && { frame: frame.value, caption: msg('check.caption', { title: tested.value.title }) },
)
showInPreview(() => preview.value)

function give(verdict: Verdict): void {
  check.give(verdict, note.value.trim())
  note.value = ''
}

/** By the key's place, so that it works in any keyboard layout. */
function giveByKey(event: KeyboardEvent): void {
  const verdict = VERDICTS.find((candidate) => event.code === `Key${KEYS[candidate]}`)
  if (verdict && !event.repeat && !(event.target instanceof HTMLInputElement)) give(verdict)
}

watch(question, (element) => element?.focus(), { flush: 'post' })
</script>

<template>
  <div v-if="tested" class="stack card">
    <header>
      <p class="label">
        {{
          t('check.place', {
            group: msg(`check.group.${tested.group}`),
            number: check.current + 1,
            count: check.cases.length,
          })
        }}
      </p>
      <h2>{{ t(tested.title) }}</h2>
    </header>
    <div
      v-if="isAsking"
      ref="question"
      class="question stack tight"
      role="group"
      :aria-label="t('check.question')"
      tabindex="-1"
      @keydown.exact="giveByKey"
    >
      <p aria-hidden="true">{{ t('check.question') }}</p>
      <div class="row">
        <button
          v-for="verdict in VERDICTS"
          :key="verdict"
          type="button"
          class="button"
          :class="{ primary: verdict === 'passed', danger: verdict === 'failed' }"
          :aria-keyshortcuts="KEYS[verdict]"
          @click="give(verdict)"
        >
          {{ t(`check.give.${verdict}`) }}<kbd aria-hidden="true">{{ KEYS[verdict] }}</kbd>
        </button>
      </div>
      <div class="row">
        <input v-model="note" class="input" :aria-label="t('check.note')" :placeholder="t('check.note')" />
        <button type="button" class="button" @click="check.sendAgain">{{ t('check.sendAgain') }}</button>
      </div>
    </div>
    <template v-else-if="check.phase === 'idle'">
      <MessageCallout v-if="judgement" :tone="TONES[judgement.verdict]" :messages="judgement.reasons" />
      <figure v-if="judgement?.actual" class="stack tight">
        <figcaption class="label">{{ t('check.actual') }}</figcaption>
        <DotDisplay :frame="judgement.actual" :label="t('check.actual')" />
      </figure>
      <MessageCallout v-if="obstacle" :messages="[obstacle]" />
      <div v-else>
        <button type="button" class="button" :disabled="!mayRun" @click="check.runCases([check.current])">
          {{ t('check.runOne') }}
        </button>
      </div>
    </template>
    <p v-else class="muted">{{ t('check.sending') }}</p>
    <p v-for="(assumption, index) in assumptionNotes(tested)" :key="index" class="muted small">
      {{ t(assumption) }}
    </p>
    <details>
      <summary class="small">{{ t('check.bytes') }}</summary>
      <p v-for="({ bytes, waitMs }, index) in tested.bursts" :key="index" class="mono muted">
        {{ waitMs > 0 ? t('cli.thenWait', { label: spacedHex(bytes), waitMs }) : spacedHex(bytes) }}
      </p>
    </details>
  </div>
</template>

<style scoped>
.card {
  gap: 8px;
}
h2 {
  overflow-wrap: anywhere;
}
.question {
  outline: none;
}
.input {
  flex: 1 1 120px;
  width: 0;
}
kbd {
  padding: 0 5px;
  border: 1px solid;
  border-radius: 4px;
  font-size: 11px;
}
</style>
