<script setup lang="ts">
import { ref } from 'vue'
import { succeeded } from '../../../shared/devices/run'
import { msg } from '../../../shared/support/messages/message'
import type { OrientationAnswer } from '../../../shared/planner/tools/orientation'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'
import GlassStrip from '../../components/GlassStrip.vue'

/** The first of the answers is the manual's. */
const props = defineProps<{ answers: readonly OrientationAnswer[] }>()
const emit = defineEmits<{ close: [] }>()
const editor = useProfile()
const writer = useWriter()
const notices = useNotices()
const isShown = ref(false)

function answer(chosen: OrientationAnswer): void {
  editor.edit({ quirks: { ...editor.profile.quirks, ...chosen.quirks } })
  notices.show('success', msg(chosen === props.answers[0] ? 'orientation.asManual' : 'orientation.differs'))
  emit('close')
}

async function show(): Promise<void> {
  const result = await writer.request({ kind: 'orientation', target: editor.target })
  if (!result) return
  isShown.value = succeeded(result)
  // The reason is in a notice, which this dialog would cover.
  if (!isShown.value) emit('close')
}
</script>

<template>
  <AppDialog :title="t('orientation.title')" :locked="writer.running" @close="emit('close')">
    <p role="status">{{ t(isShown ? 'orientation.question' : 'orientation.intro') }}</p>
    <template v-if="isShown">
      <div class="row">
        <button
          v-for="(option, index) in answers"
          :key="index"
          type="button"
          class="button answer"
          @click="answer(option)"
        >
          <GlassStrip
            :shapes="[option.dots]"
            :pitch="10"
            :label="t('orientation.picture', { number: index + 1 })"
          />
        </button>
      </div>
      <MessageCallout :messages="[msg('orientation.neither')]" />
    </template>
    <template #actions>
      <button type="button" class="button" :disabled="writer.running" @click="emit('close')">
        {{ t('common.cancel') }}
      </button>
      <button
        type="button"
        class="button"
        :class="{ primary: !isShown }"
        autofocus
        @click="writer.running || show()"
      >
        {{ t(isShown ? 'orientation.again' : 'orientation.show') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.answer {
  flex: 1;
  padding: 14px;
}
</style>
