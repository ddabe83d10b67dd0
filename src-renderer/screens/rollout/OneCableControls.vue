<script setup lang="ts">
import { Cable, CornerDownLeft } from '@lucide/vue'
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import { lineLabel, sameLine } from '../../../shared/display/line-settings'
import { isWritten } from '../../../shared/rollout/rollout'
import { t } from '../../i18n'
import { useRollout } from './rollout-store'

const rollout = useRollout()
const panel = useTemplateRef('panel')
const isSameDisplay = ref(true)

/** Where the last attempt left this row's display, if that is not where a new one starts. */
const movedLine = computed(() => {
  const row = rollout.selected
  return row?.outcome && !sameLine(row.outcome.line, row.line) ? row.outcome.line : undefined
})
const prompt = computed(() => {
  const row = rollout.selected
  if (rollout.running) return t('rollout.keepPlugged')
  if (!row) return t('rollout.noneWaiting')
  return t(isVirtual(row.port) ? 'rollout.rehearse' : 'rollout.plugIn', { row: row.row, port: row.port })
})
watch(
  () => rollout.selectedIndex,
  () => (isSameDisplay.value = true),
)

async function writeSelected(): Promise<void> {
  if (rollout.selected) await rollout.write([rollout.selected], isSameDisplay.value)
}

/** The installer's hands are on the cable, so Enter works wherever it has no meaning of its own. */
async function onKey(event: KeyboardEvent): Promise<void> {
  if (event.key !== 'Enter' || !(event.target instanceof Element) || event.target.closest('dialog')) return
  // A key that is held down must not write the next row to the same display.
  if (event.repeat) return event.preventDefault()
  if (event.target.matches('button, select, summary, a')) return
  event.preventDefault()
  await writeSelected()
}

/** After a click on Skip, Enter must write, not skip again. */
async function skip(): Promise<void> {
  panel.value?.focus()
  if (rollout.selected) await rollout.skip(rollout.selected)
}

function write(): Promise<void> {
  panel.value?.focus()
  return writeSelected()
}

onMounted(() => {
  window.addEventListener('keydown', onKey)
  // Someone who is choosing the mode with the arrow keys keeps their place.
  if (!(document.activeElement instanceof HTMLInputElement)) panel.value?.focus()
})
onBeforeUnmount(() => window.removeEventListener('keydown', onKey))
</script>

<template>
  <div ref="panel" class="one-cable row" role="group" :aria-label="t('rollout.mode.one-cable')" tabindex="-1">
    <Cable aria-hidden="true" />
    <div class="words">
      <p class="prompt" role="status">{{ prompt }}</p>
      <label v-if="movedLine" class="check small">
        <input v-model="isSameDisplay" type="checkbox" :disabled="rollout.busy" />
        {{ t('rollout.sameDisplay', { line: lineLabel(movedLine) }) }}
      </label>
    </div>
    <button
      v-if="rollout.running"
      type="button"
      class="button"
      @click="$event.detail > 1 || rollout.cancel()"
    >
      {{ t('rollout.stop') }}
    </button>
    <template v-else-if="rollout.selected">
      <button
        v-if="!isWritten(rollout.selected)"
        type="button"
        class="button"
        :disabled="rollout.busy"
        @click="skip"
      >
        {{ t('rollout.skip') }}
      </button>
      <button
        type="button"
        class="button primary"
        aria-keyshortcuts="Enter"
        :disabled="rollout.busy"
        @click="write"
      >
        {{
          t(isWritten(rollout.selected) ? 'rollout.redoRow' : 'rollout.writeRow', {
            row: rollout.selected.row,
          })
        }}
        <CornerDownLeft aria-hidden="true" />
      </button>
    </template>
  </div>
</template>

<style scoped>
.one-cable {
  min-height: 56px;
  padding: 8px 8px 8px 14px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  outline: none;
}
.words {
  flex: 1 1 220px;
}
.prompt {
  font-weight: 600;
}
</style>
