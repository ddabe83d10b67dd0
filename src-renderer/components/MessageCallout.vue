<script setup lang="ts">
import type { Message } from '../../shared/support/messages/message'
import { t } from '../i18n'
import type { Tone } from '../stores/notices'
import AppCallout from './AppCallout.vue'

defineProps<{ tone?: Tone; messages: readonly Message[] }>()
</script>

<template>
  <AppCallout v-if="messages.length > 0" :tone :role="tone === 'error' ? 'alert' : undefined">
    <p v-for="(message, index) in messages" :key="index">{{ t(message) }}</p>
    <template v-if="$slots.actions" #actions><slot name="actions" /></template>
  </AppCallout>
</template>
