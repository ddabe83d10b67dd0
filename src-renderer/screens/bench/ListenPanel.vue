<script setup lang="ts">
import { Ear, Square } from '@lucide/vue'
import { computed, ref, useId } from 'vue'
import { isHid, isVirtual } from '../../../shared/devices/port'
import { DEFAULT_LINE, lineLabel } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useTraffic } from './traffic-store'

const device = useDevice()
const editor = useProfile()
const traffic = useTraffic()
const id = useId()
const port = ref('')

const ports = computed(() =>
  (device.list?.ports ?? []).filter((info) => !isVirtual(info.port) && !isHid(info.port)),
)
const settings = computed(() => ({
  model: editor.dialect.model.name,
  set: editor.dialect.set.name,
  line: lineLabel(device.virtual?.line ?? DEFAULT_LINE),
}))

function toggle(): Promise<void> {
  return traffic.listeningOn ? traffic.stopListening() : traffic.listen(port.value.trim() || undefined)
}
</script>

<template>
  <form class="stack tight" :aria-label="t('bench.tool.listen')" @submit.prevent="toggle">
    <div class="row">
      <label class="label" :for="id">{{ t(traffic.listeningOn ? 'listen.on' : 'listen.port') }}</label>
      <input
        v-if="traffic.listeningOn"
        :id
        class="input stretch mono"
        readonly
        :value="traffic.listeningOn"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <input
        v-else
        :id
        v-model="port"
        class="input stretch"
        :list="`${id}-ports`"
        :placeholder="t('listen.emptyForPty')"
        spellcheck="false"
      />
      <datalist :id="`${id}-ports`">
        <option v-for="info in ports" :key="info.port" :value="info.port">{{ info.name }}</option>
      </datalist>
      <button class="button" :class="{ primary: !traffic.listeningOn }">
        <component :is="traffic.listeningOn ? Square : Ear" aria-hidden="true" />
        {{ t(traffic.listeningOn ? 'listen.stop' : 'listen.start') }}
      </button>
    </div>
    <p v-if="traffic.listeningOn" class="muted small" role="status">{{ t('listen.setUpPos', settings) }}</p>
    <MessageCallout
      v-if="device.virtual?.powered === false"
      tone="warning"
      :messages="[msg('check.noPower')]"
    />
  </form>
</template>
