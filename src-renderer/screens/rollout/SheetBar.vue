<script setup lang="ts">
import { FileSpreadsheet, FolderOpen, Printer, RotateCcw, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { RolloutView } from '../../../shared/ipc/calls/rollout'
import { ROLLOUT_MODES, tally } from '../../../shared/rollout/rollout'
import AppDialog from '../../components/AppDialog.vue'
import IconButton from '../../components/IconButton.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { saveReport } from './reports'
import { useRollout } from './rollout-store'

const props = defineProps<{ view: RolloutView }>()
defineEmits<{ open: [] }>()
const rollout = useRollout()
const asking = ref<'close' | 'restart'>()

const modes = computed(() => ROLLOUT_MODES.map((value) => ({ value, label: t(`rollout.mode.${value}`) })))
const hasProgress = computed(() => props.view.outdated > 0 || rollout.rows.some(({ outcome }) => outcome))

function forget(close: boolean): Promise<void> {
  asking.value = undefined
  return rollout.forget(close)
}
</script>

<template>
  <fieldset class="row" :disabled="rollout.running">
    <div class="name">
      <h2 class="truncate">{{ view.name }}</h2>
      <p class="muted small" role="status">
        {{ rollout.checking ? t('rollout.checking') : rollout.rows.length > 0 ? t(tally(rollout.rows)) : '' }}
      </p>
    </div>
    <SegmentedControl
      :label="t('rollout.mode')"
      :choices="modes"
      :model-value="view.choices.mode ?? 'ports'"
      @update:model-value="rollout.choose({ mode: $event })"
    />
    <div>
      <IconButton :icon="FolderOpen" :label="t('rollout.open')" @click="$emit('open')" />
      <IconButton
        :icon="FileSpreadsheet"
        :label="t('rollout.report.csv')"
        :disabled="!rollout.isReady"
        @click="saveReport('csv')"
      />
      <IconButton
        :icon="Printer"
        :label="t('rollout.report.page')"
        :disabled="!rollout.isReady"
        @click="saveReport('html')"
      />
      <IconButton
        :icon="RotateCcw"
        :label="t('rollout.restart')"
        :disabled="!hasProgress"
        @click="asking = 'restart'"
      />
      <IconButton
        :icon="X"
        :label="t('rollout.close')"
        @click="hasProgress ? (asking = 'close') : forget(true)"
      />
    </div>
  </fieldset>
  <AppDialog v-if="asking" :title="t(`rollout.${asking}`)" @close="asking = undefined">
    <p>{{ t('rollout.forget') }}</p>
    <template #actions>
      <button type="button" class="button" autofocus @click="asking = undefined">
        {{ t('common.cancel') }}
      </button>
      <button type="button" class="button danger" @click="forget(asking === 'close')">
        {{ t(`rollout.${asking}`) }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.name {
  flex: 1 1 160px;
  min-width: 0;
}
</style>
