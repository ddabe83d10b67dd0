<script setup lang="ts">
import { SendHorizontal } from '@lucide/vue'
import { ref, useId, watch } from 'vue'
import { pacer } from '../../../shared/traffic/pacing'
import { textBursts } from '../../../shared/traffic/typed-text'
import { parseHex } from '../../../shared/support/hex'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useBench } from './bench-store'
import { useConsole } from './console'

const { kind } = defineProps<{ kind: 'hex' | 'text' }>()
const bench = useBench()
const device = useDevice()
const editor = useProfile()
const output = useConsole()
const problemsId = useId()
/** Half a byte is no mistake while it is being typed. */
const tried = ref(false)
let recalled = 0

const draft = output.draft((font) => {
  const typed = bench.typed[kind]
  if (kind === 'text') return typed ? textBursts(editor.dialect, device.channel, font, typed) : []
  const bytes = parseHex(typed)
  if (bytes.length === 0) return []
  return bench.keepPauses ? pacer(editor.dialect, device.channel)(bytes) : [{ bytes, waitMs: 0 }]
})

async function send(): Promise<void> {
  tried.value = true
  const typed = bench.typed[kind]
  const { bursts } = draft.value
  if (bursts.length === 0) return
  bench.sent[kind] = [...bench.sent[kind].filter((earlier) => earlier !== typed), typed]
  bench.typed[kind] = ''
  recalled = 0
  if (!(await output.send(bursts))) bench.typed[kind] ||= typed
}

function recall(step: 1 | -1): void {
  const sent = bench.sent[kind]
  const next = recalled + step
  if (next < 0 || next > sent.length) return
  recalled = next
  bench.typed[kind] = sent[sent.length - next] ?? ''
}

watch(
  () => bench.typed[kind],
  () => (tried.value = false),
)
</script>

<template>
  <form class="stack tight" @submit.prevent="send">
    <div class="row">
      <input
        v-model="bench.typed[kind]"
        class="input stretch mono"
        :aria-label="t(`console.${kind}.label`)"
        :placeholder="t(`console.${kind}.example`, { channel: device.channel })"
        :aria-invalid="tried && draft.problems.length > 0"
        :aria-describedby="problemsId"
        autocomplete="off"
        spellcheck="false"
        @keydown.up.prevent="recall(1)"
        @keydown.down.prevent="recall(-1)"
      />
      <label v-if="kind === 'hex'" class="check small" :title="t('console.keepPauses.hint')">
        <input v-model="bench.keepPauses" type="checkbox" />
        {{ t('console.keepPauses') }}
      </label>
      <button class="button primary"><SendHorizontal aria-hidden="true" />{{ t('console.send') }}</button>
    </div>
    <MessageCallout v-if="tried" :id="problemsId" tone="error" :messages="draft.problems" />
  </form>
</template>
