<script setup lang="ts">
import { isVirtual } from '../../../shared/devices/port'
import { guidedSteps, type SwitchProgress } from '../../../shared/devices/usb-switch'
import { msg } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'

defineProps<{ progress: SwitchProgress }>()
const device = useDevice()
</script>

<template>
  <ol v-if="progress.phase === 'guiding'" class="stack tight">
    <li v-for="(step, index) in guidedSteps(progress.to, progress.tool)" :key="index">{{ t(step) }}</li>
  </ol>
  <MessageCallout tone="warning" :messages="[msg(`usb.phase.${progress.phase}`)]">
    <template v-if="isVirtual(device.port) && progress.phase === 'guiding'" #actions>
      <button type="button" class="button compact" @click="device.setUpVirtual({ usbMode: progress.to })">
        {{ t('usb.actAsTool', { tool: progress.tool }) }}
      </button>
    </template>
  </MessageCallout>
</template>
