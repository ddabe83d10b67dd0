<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import type { Tone } from '../stores/notices'

const { tone = 'info' } = defineProps<{ tone?: Tone }>()
const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert }
</script>

<template>
  <div class="callout" :class="tone">
    <component :is="ICONS[tone]" class="icon" aria-hidden="true" />
    <div class="words stack tight"><slot /></div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.callout {
  --tone: var(--muted);
  display: flex;
  flex-wrap: wrap;
  gap: 6px 10px;
  align-items: center;
  padding: 9px 12px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 13px;
}
.success {
  --tone: var(--accent);
  background: var(--accent-soft);
}
.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.error {
  --tone: var(--danger);
  background: var(--danger-soft);
}
.icon {
  align-self: flex-start;
  color: var(--tone);
}
.callout:has(.actions) > .icon {
  align-self: center;
}
.words {
  flex: 1 1 200px;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.actions {
  margin-left: auto;
}
</style>
