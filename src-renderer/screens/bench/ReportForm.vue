<script setup lang="ts">
import { SendHorizontal } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { pacer } from '../../../shared/traffic/pacing'
import { reportRow } from '../../../shared/commands/hid/protocol'
import { findReportProtocol } from '../../../shared/models/hid'
import { hexByte, parseHex, spacedHex } from '../../../shared/support/hex'
import { term } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { call } from '../../ipc/client'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useConsole } from './console'
import { useTraffic } from './traffic-store'

const device = useDevice()
const editor = useProfile()
const traffic = useTraffic()
const output = useConsole()
const protocol = computed(() => findReportProtocol(editor.dialect.model))
const id = ref(protocol.value?.reports[0]?.id ?? 0)
const payload = ref('')

const draft = output.draft(() =>
  pacer(editor.dialect, 'hid')(Uint8Array.of(id.value, ...parseHex(payload.value))),
)

/** What was read fills the form, ready to be changed and sent back. */
async function read(): Promise<void> {
  traffic.showPort(device.port)
  payload.value = spacedHex((await call('hid.readReport', { port: device.port, id: id.value })).subarray(1))
}

watch(
  id,
  (next) =>
    (payload.value = spacedHex(
      new Uint8Array((protocol.value && reportRow(protocol.value, next)?.length) ?? 0),
    )),
  {
    immediate: true,
  },
)
</script>

<template>
  <form class="stack tight" @submit.prevent="output.send(draft.bursts)">
    <div class="row">
      <select v-model="id" class="input stretch" :aria-label="t('console.report')">
        <option v-for="report in protocol?.reports" :key="report.id" :value="report.id">
          {{ hexByte(report.id) }} {{ t(term(report.name)) }}
        </option>
      </select>
      <button type="button" class="button" @click="read">{{ t('console.read') }}</button>
    </div>
    <div class="row">
      <input
        v-model="payload"
        class="input stretch mono"
        :aria-label="t('console.payload')"
        :aria-invalid="draft.problems.length > 0"
        spellcheck="false"
      />
      <button class="button primary" :disabled="draft.problems.length > 0">
        <SendHorizontal aria-hidden="true" />{{ t('console.send') }}
      </button>
    </div>
    <p v-if="protocol && draft.bursts[0]" class="muted small">
      {{ t(protocol.describe(draft.bursts[0].bytes)) }}
    </p>
    <MessageCallout tone="error" :messages="draft.problems" />
  </form>
</template>
