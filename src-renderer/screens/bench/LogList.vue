<script setup lang="ts">
import { ChevronDown, ChevronUp, ChevronsDown, TriangleAlert } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import { spacedHex } from '../../../shared/support/hex'
import IconButton from '../../components/IconButton.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import VirtualList from '../../components/VirtualList.vue'
import { t } from '../../i18n'
import LogRow from './LogRow.vue'
import { useTraffic } from './traffic-store'

const ROW_HEIGHT = 30
const BYTES_THAT_FIT = 8
const traffic = useTraffic()
const list = useTemplateRef<{ reveal(index: number): void }>('list')
const flaggedOnly = ref(false)

const counts = computed(() => {
  const { entries, flagged } = traffic.view.log
  return { entries: entries.length, flagged: flagged.length }
})
const rows = computed(() => {
  const { entries, flagged } = traffic.view.log
  return flaggedOnly.value
    ? { length: flagged.length, at: (row: number) => entries[flagged[row] ?? -1] }
    : { length: entries.length, at: (row: number) => entries[row] }
})
const selectedRow = computed({
  get() {
    const { selected } = traffic
    const row =
      flaggedOnly.value && selected !== undefined ? traffic.view.log.flagged.indexOf(selected) : selected
    return row === -1 ? undefined : row
  },
  set: (row) =>
    (traffic.selected = flaggedOnly.value && row !== undefined ? traffic.view.log.flagged[row] : row),
})
const entry = computed(() => traffic.view.log.entries[traffic.selected ?? counts.value.entries - 1])

function step(by: 1 | -1): void {
  const last = rows.value.length - 1
  selectedRow.value = Math.min(last, Math.max(0, (selectedRow.value ?? last) + by))
}

function followNewest(): void {
  if (traffic.selected === undefined) list.value?.reveal(rows.value.length - 1)
}

onMounted(followNewest)
watch([rows, () => traffic.selected], followNewest, { flush: 'post' })
</script>

<template>
  <div class="row">
    <slot />
    <div class="row steps">
      <IconButton
        :icon="ChevronUp"
        :label="t('log.previous')"
        :disabled="rows.length === 0"
        @click="step(-1)"
      />
      <IconButton :icon="ChevronDown" :label="t('log.next')" :disabled="rows.length === 0" @click="step(1)" />
      <IconButton
        :icon="ChevronsDown"
        :label="t('log.follow')"
        :aria-pressed="traffic.selected === undefined"
        @click="traffic.selected = undefined"
      />
    </div>
    <button type="button" class="button" :aria-pressed="flaggedOnly" @click="flaggedOnly = !flaggedOnly">
      <TriangleAlert aria-hidden="true" />{{ t('log.findings', counts) }}
    </button>
  </div>
  <div class="frame">
    <div class="heads label">
      <span>{{ t(traffic.view.isTimed || !traffic.view.isFile ? 'log.seconds' : 'log.offset') }}</span>
      <span />
      <span>{{ t('console.bytes') }}</span>
      <span>{{ t('log.meaning') }}</span>
      <span>{{ t(traffic.view.isReading ? 'log.reading' : 'log.count', counts) }}</span>
    </div>
    <VirtualList
      ref="list"
      v-slot="{ item }"
      v-model:selected="selectedRow"
      class="list"
      :label="t('log.title')"
      :items="rows"
      :row-height="ROW_HEIGHT"
      selectable
    >
      <LogRow :entry="item" />
    </VirtualList>
    <p v-if="rows.length === 0" class="empty muted">
      {{ t(counts.entries > 0 ? 'log.noFindings' : 'log.empty') }}
    </p>
  </div>
  <MessageCallout tone="warning" :messages="entry?.findings.map(({ message }) => message) ?? []" />
  <p
    v-if="entry && traffic.selected !== undefined && entry.event.bytes.length > BYTES_THAT_FIT"
    class="mono muted"
  >
    {{ spacedHex(entry.event.bytes) }}
  </p>
</template>

<style scoped>
.frame {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  position: relative;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.heads {
  display: grid;
  grid-template-columns: 72px 14px 26% 1fr auto;
  gap: 10px;
  padding: 3px 10px 3px 6px;
  border-bottom: 1px solid var(--border);
  overflow: hidden;
  scrollbar-gutter: stable;
  font-size: 12px;
}
.heads :first-child {
  text-align: right;
}
.list {
  flex: 1;
  scrollbar-gutter: stable;
  contain: size;
  min-height: 120px;
}
.empty {
  position: absolute;
  inset: 26px 40px 0;
  display: grid;
  place-items: center;
  text-align: center;
  pointer-events: none;
}
.steps {
  gap: 2px;
}
</style>
