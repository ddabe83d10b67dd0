<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { isVirtual } from '../../shared/devices/port'
import { msg } from '../../shared/support/messages/message'
import IconButton from '../components/IconButton.vue'
import MessageCallout from '../components/MessageCallout.vue'
import { t } from '../i18n'
import { useDevice } from '../stores/device'
import { choiceAt, chooseDisplay } from '../stores/display-choice'
import { useProfile } from '../stores/profile'

const device = useDevice()
const editor = useProfile()
const offeredPort = ref<string>()

/** Only ids that name one model count: a port with a shared id may be a printer. */
const displays = computed(() =>
  device.list?.ports.filter(({ port, model }) => model && !isVirtual(port)).map(({ port }) => port),
)
const offer = computed(() => {
  const port = offeredPort.value
  return port && port !== device.port && displays.value?.includes(port)
    ? choiceAt(port, editor.dialect)
    : undefined
})

// What was plugged in before the start is offered only to someone who has no real display yet.
watch(displays, (now = [], before = isVirtual(device.port) ? [] : now) => {
  offeredPort.value = now.find((port) => !before.includes(port)) ?? offeredPort.value
})
watch(
  () => device.port,
  () => (offeredPort.value = undefined),
)
</script>

<template>
  <MessageCallout
    v-if="offer"
    role="status"
    :messages="[msg('device.pluggedIn', { model: offer.dialect.model.name, port: offer.port })]"
  >
    <template #actions>
      <button type="button" class="button compact primary" @click="chooseDisplay(offer)">
        {{ t('device.useOffered') }}
      </button>
      <IconButton :icon="X" :label="t('notices.dismiss')" @click="offeredPort = undefined" />
    </template>
  </MessageCallout>
</template>
