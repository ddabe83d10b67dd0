<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { succeeded } from '../../../shared/devices/run'
import type { Charset } from '../../../shared/display/text/charsets'
import type { Job } from '../../../shared/planner/job'
import { charsetAnswers } from '../../../shared/planner/tools/charset-check'
import { reasonsOf } from '../../../shared/support/errors'
import type { Message } from '../../../shared/support/messages/message'
import GlassStrip from '../../components/GlassStrip.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'

/** Shows the telling codes on the chosen display, and asks which picture they match. It records nothing itself. */
defineEmits<{ picked: [charset: Charset] }>()
const editor = useProfile()
const writer = useWriter()
const answers = charsetAnswers(editor.dialect.model, useDevice().context)
const job: Job = { kind: 'charset-check', target: editor.target }
const { warnings } = usePlan().draft(job)
const isShown = ref(false)
const failure = shallowRef<readonly Message[]>([])

async function show(): Promise<void> {
  failure.value = []
  try {
    const result = await writer.send(job)
    isShown.value = succeeded(result)
    failure.value = result.reasons
  } catch (error) {
    failure.value = reasonsOf(error)
  }
}

onMounted(show)
</script>

<template>
  <MessageCallout
    :tone="failure.length > 0 ? 'error' : 'info'"
    :messages="failure.length > 0 ? failure : warnings"
  >
    <template #actions>
      <button type="button" class="button compact" @click="show">{{ t('charsetCheck.again') }}</button>
    </template>
  </MessageCallout>
  <p v-if="failure.length === 0" role="status">
    {{ t(isShown ? 'charsetCheck.question' : 'write.connecting') }}
  </p>
  <template v-if="isShown">
    <div class="answers">
      <button
        v-for="{ charset, text, dots } in answers"
        :key="charset"
        type="button"
        class="button answer"
        @click="$emit('picked', charset)"
      >
        <GlassStrip :shapes="dots" :pitch="3" :label="text" />
        {{ t(`charset.${charset}`) }}
      </button>
    </div>
    <p class="muted small">{{ t('charsetCheck.neither') }}</p>
  </template>
</template>

<style scoped>
.answers {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  gap: 8px;
}
.answer {
  flex-direction: column;
  gap: 4px;
  height: auto;
  padding: 8px;
}
</style>
