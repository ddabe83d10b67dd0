<script setup lang="ts">
import { lineLabel } from '../../shared/display/line-settings'
import MessageCallout from '../components/MessageCallout.vue'
import { t } from '../i18n'
import { useDevice } from '../stores/device'
import { useUi } from '../stores/ui'

const device = useDevice()
const ui = useUi()
</script>

<template>
  <MessageCallout v-if="device.unsureLines.length > 0" tone="warning" :messages="device.doubts">
    <template #actions>
      <button
        v-for="line in device.unsureLines"
        :key="lineLabel(line)"
        type="button"
        class="button compact"
        @click="device.settleLine(line)"
      >
        {{ t('device.useLine', { line: lineLabel(line) }) }}
      </button>
      <button type="button" class="button compact primary" @click="ui.open({ name: 'find' })">
        {{ t('find.title') }}
      </button>
    </template>
  </MessageCallout>
</template>
