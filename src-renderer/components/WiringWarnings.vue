<script setup lang="ts">
import { computed } from 'vue'
import { msg } from '../../shared/support/messages/message'
import { useProfile } from '../stores/profile'
import MessageCallout from './MessageCallout.vue'

const editor = useProfile()
const messages = computed(() => (editor.dialect.model.wiring ?? []).map((name) => msg(`wiring.${name}`)))
</script>

<template>
  <MessageCallout tone="warning" :messages data-testid="wiring" />
</template>
