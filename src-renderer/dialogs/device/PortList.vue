<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { comPortOf } from '../../../shared/devices/com-port'
import { isVirtual, type PortInfo } from '../../../shared/devices/port'
import { MODELS, findModel } from '../../../shared/models/registry'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { keepLookingAtPorts, lookAtPorts } from '../../ipc/look-at-ports'
import { portName, useDevice } from '../../stores/device'

const LOOK_AT_PORTS_MS = 2000

const port = defineModel<string>({ required: true })
const device = useDevice()
const name = useId()

lookAtPorts()
keepLookingAtPorts(LOOK_AT_PORTS_MS)

const ports = computed(() => device.list?.ports ?? [])
const isListed = computed(() => ports.value.some((listed) => listed.port === port.value))
/** What is being typed stays, even where it names a listed port: on the way to COM12 the text is COM1. */
const spelling = ref<string>()
const typed = computed({
  get: () => spelling.value ?? (isVirtual(port.value) || isListed.value ? '' : port.value),
  set(text) {
    spelling.value = text
    port.value = comPortOf(text) ?? text
  },
})

function detailsOf(info: PortInfo): string {
  if (isVirtual(info.port)) return t('device.virtualHint')
  const model = MODELS.find(({ id }) => id === (device.records[info.port]?.model ?? info.model))
  const possible = info.possibleModels?.map((id) => findModel(id).name).join(', ')
  return [info.name && info.port, model?.name ?? (possible && t('device.perhaps', { models: possible }))]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <fieldset class="stack tight">
    <legend class="label">{{ t('device.ports') }}</legend>
    <label v-for="info in ports" :key="info.port" class="port">
      <input
        v-model="port"
        type="radio"
        :name
        :value="info.port"
        :autofocus="info.port === port"
        @change="spelling = undefined"
      />
      <span class="names">
        <strong>{{ portName(info) }}</strong>
        <span class="muted small">{{ detailsOf(info) }}</span>
      </span>
      <span v-if="info.usbMode" class="badge">{{ info.usbMode.toUpperCase() }}</span>
    </label>
    <p class="muted small">{{ t('device.plugHint') }}</p>
    <label class="field">
      <span class="label">{{ t('device.typedPath') }}</span>
      <input
        v-model.trim="typed"
        class="input"
        placeholder="COM3, /dev/ttyUSB0"
        spellcheck="false"
        :autofocus="typed !== ''"
      />
    </label>
    <MessageCallout v-if="device.list?.hidFault" :messages="[device.list.hidFault]" />
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 4px;
}
.port {
  display: flex;
  gap: 10px;
  align-items: center;
  min-height: 52px;
  padding: 6px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  cursor: pointer;
}
.port:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.names {
  display: flex;
  flex: 1;
  flex-direction: column;
  overflow-wrap: anywhere;
}
</style>
