<script setup lang="ts">
import { lineLabel } from '../../../shared/display/line-settings'
import { statusName, statusOf, type RowStatus } from '../../../shared/rollout/rollout'
import VirtualList from '../../components/VirtualList.vue'
import { t } from '../../i18n'
import type { Tone } from '../../stores/notices'
import { useRollout } from './rollout-store'

const COLUMNS = ['row', 'upper', 'lower', 'port', 'connection', 'status'] as const
const ROW_HEIGHT = 36
const TONES: Partial<Record<RowStatus, Tone>> = {
  sent: 'success',
  verified: 'success',
  failed: 'error',
  refused: 'error',
  cancelled: 'warning',
  skipped: 'warning',
}

const rollout = useRollout()
</script>

<template>
  <div>
    <div class="cells head label" aria-hidden="true">
      <span v-for="column in COLUMNS" :key="column">{{ t(`rollout.column.${column}`) }}</span>
    </div>
    <VirtualList
      v-slot="{ item }"
      v-model:selected="rollout.selectedIndex"
      class="rows"
      :style="{ height: `${rollout.rows.length * ROW_HEIGHT}px` }"
      :label="t('rollout.rows')"
      :items="rollout.rows"
      :row-height="ROW_HEIGHT"
      selectable
    >
      <div class="cells">
        <span class="muted">{{ item.row }}</span>
        <span v-for="(line, index) in item.welcome" :key="index" class="mono truncate">{{ line }}</span>
        <span class="small truncate" :title="(item.outcome ?? item).port">{{
          (item.outcome ?? item).port
        }}</span>
        <span class="muted small truncate">{{ lineLabel((item.outcome ?? item).line) }}</span>
        <progress
          v-if="rollout.fractions.has(item.row)"
          :value="rollout.fractions.get(item.row)"
          :aria-label="t('write.progress')"
        />
        <span v-else class="badge" :class="TONES[statusOf(item)]">{{ t(statusName(statusOf(item))) }}</span>
      </div>
    </VirtualList>
  </div>
</template>

<style scoped>
.cells {
  display: grid;
  grid-template-columns: 52px repeat(2, minmax(0, 4fr)) minmax(0, 3fr) 96px 96px;
  gap: 10px;
  align-items: center;
  padding: 0 10px;
}
/* Both keep room for a scroll bar, so that the headings stay over their columns. */
.head,
.rows {
  scrollbar-gutter: stable;
}
.head {
  align-items: end;
  padding-bottom: 4px;
  line-height: 1.2;
  overflow: hidden;
  border-bottom: 1px solid var(--border);
}
.rows {
  max-height: max(144px, 85vh - 490px);
}
.badge {
  justify-self: start;
}
progress {
  width: 100%;
}
</style>
