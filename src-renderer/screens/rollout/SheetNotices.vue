<script setup lang="ts">
import { computed } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import type { RolloutView } from '../../../shared/ipc/calls/rollout'
import { SHEET_ENCODINGS, encodingName } from '../../../shared/rollout/encodings'
import { isWritten } from '../../../shared/rollout/rollout'
import AppCallout from '../../components/AppCallout.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { saveReport } from './reports'
import { useRollout } from './rollout-store'

const props = defineProps<{ view: RolloutView }>()
const rollout = useRollout()

const encodings = computed(() => SHEET_ENCODINGS.map((value) => ({ value, label: t(encodingName(value)) })))
const remarks = computed(() => {
  const { notes, outdated } = props.view
  return [...notes, ...(outdated > 0 ? [msg('rollout.outdated', { count: outdated })] : [])]
})
const rowProblems = computed(() => {
  const { badRows, selected } = rollout
  const own = selected?.problems.map((reason) => msg('rollout.inRow', { row: selected.row, reason })) ?? []
  return badRows.length > 0 ? [msg('rollout.badRows', { count: badRows.length }), ...own] : []
})
const isFinished = computed(() => rollout.isReady && !rollout.running && rollout.rows.every(isWritten))
const hasEmptyCells = computed(() => rollout.badRows.some((row) => row.hasEmptyCells))
</script>

<template>
  <AppCallout v-if="view.reading" :tone="view.reading.guessed ? 'warning' : 'info'">
    <p>{{ t('rollout.reading', { sample: view.reading.sample }) }}</p>
    <template #actions>
      <SelectField
        class="encoding"
        :label="t('rollout.encoding')"
        :choices="encodings"
        :disabled="rollout.running"
        :model-value="view.reading.encoding"
        @update:model-value="rollout.choose({ encoding: $event })"
      />
    </template>
  </AppCallout>
  <MessageCallout tone="warning" :messages="remarks" />
  <MessageCallout tone="error" :messages="view.problems" />
  <MessageCallout tone="error" :messages="rowProblems">
    <template #actions>
      <button
        type="button"
        class="button compact"
        @click="rollout.selectNext(({ problems }) => problems.length > 0)"
      >
        {{ t('rollout.nextBad') }}
      </button>
    </template>
  </MessageCallout>
  <MessageCallout v-if="isFinished" tone="success" :messages="[msg('rollout.finished')]">
    <template #actions>
      <button type="button" class="button compact" @click="saveReport('csv')">
        {{ t('rollout.report.asCsv') }}
      </button>
      <button type="button" class="button compact" @click="saveReport('html')">
        {{ t('rollout.report.asPage') }}
      </button>
    </template>
  </MessageCallout>
  <label v-if="hasEmptyCells || view.choices.allowEmpty" class="check">
    <input
      type="checkbox"
      :checked="view.choices.allowEmpty"
      :disabled="rollout.running"
      @change="rollout.choose({ allowEmpty: !view.choices.allowEmpty })"
    />
    {{ t('rollout.allowEmpty') }}
  </label>
</template>

<style scoped>
.encoding {
  flex-direction: row;
  gap: 8px;
  align-items: center;
}
</style>
