<script setup lang="ts">
import { ArrowLeft, ArrowRight, TriangleAlert } from '@lucide/vue'
import { settingsLabel } from '../../../shared/captures/port-settings'
import { entryDetails, entryName, type Entry } from '../../../shared/traffic/entry'
import { spacedHex } from '../../../shared/support/hex'
import { t } from '../../i18n'

defineProps<{ entry: Entry }>()
const BYTES_SHOWN = 24
</script>

<template>
  <div class="entry">
    <span class="time mono muted">
      {{ entry.atMs === undefined ? entry.event.offset : (entry.atMs / 1000).toFixed(3) }}
    </span>
    <component
      :is="entry.direction === 'sent' ? ArrowRight : ArrowLeft"
      class="muted"
      role="img"
      :aria-label="t(`log.${entry.direction}`)"
    />
    <span class="mono truncate">{{ spacedHex(entry.event.bytes.subarray(0, BYTES_SHOWN)) }}</span>
    <span class="truncate">
      <span class="name">{{ entryName(entry, t) }}</span>
      <span class="details muted">{{ entryDetails(entry, t) }}</span>
      <span v-if="entry.newSettings" class="details mono muted"
        >[{{ settingsLabel(entry.newSettings) }}]</span
      >
    </span>
    <span v-if="entry.findings[0]" class="badge warning">
      <TriangleAlert aria-hidden="true" />{{ t(`lint.rule.${entry.findings[0].rule}`) }}
    </span>
  </div>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: 72px 14px 26% minmax(0, 1fr) auto;
  gap: 10px;
  align-items: center;
  padding: 0 10px 0 6px;
  font-size: 13px;
}
.time {
  text-align: right;
}
.name {
  font-weight: 600;
}
.details {
  margin-left: 4px;
  white-space: pre;
}
.badge {
  display: flex;
  gap: 4px;
  align-items: center;
}
.entry svg {
  width: 14px;
  height: 14px;
}
</style>
