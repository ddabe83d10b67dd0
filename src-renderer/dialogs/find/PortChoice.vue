<script setup lang="ts">
import { computed } from 'vue'
import { isHid, isVirtual, type PortInfo } from '../../../shared/devices/port'
import { msg } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { portName, useDevice } from '../../stores/device'

const ticked = defineModel<string[]>({ required: true })
const device = useDevice()

/** The chosen port may be a typed one, which no list has. */
const ports = computed((): PortInfo[] =>
  [...(device.info ? [] : [{ port: device.port }]), ...(device.list?.ports ?? [])].filter(
    ({ port }) => !isHid(port) && (!isVirtual(port) || isVirtual(device.port)),
  ),
)
</script>

<template>
  <fieldset class="stack tight">
    <legend class="label">{{ t('find.ports') }}</legend>
    <label v-for="info in ports" :key="info.port" class="check">
      <input v-model="ticked" type="checkbox" :value="info.port" />
      <span class="truncate">{{ portName(info) }}</span>
      <span v-if="info.name && !isVirtual(info.port)" class="muted small truncate">{{ info.port }}</span>
    </label>
  </fieldset>
  <MessageCallout tone="warning" :messages="[msg('find.otherDevices')]" />
</template>
