<script setup lang="ts">
import { Eye, HardDriveDownload } from '@lucide/vue'
import { computed } from 'vue'
import { isVirtual } from '../../shared/devices/port'
import { t } from '../i18n'
import { useDevice } from '../stores/device'
import { useUi } from '../stores/ui'
import { useWriter } from '../stores/writer'
import VirtualPanel from './VirtualPanel.vue'
import WriteSummary from './WriteSummary.vue'
import { runCommand } from '../stores/commands'

const device = useDevice()
const writer = useWriter()
const ui = useUi()
/** Rollout writes rows, with buttons of its own. */
const writesProfile = computed(() => ui.screen !== 'rollout')
</script>

<template>
  <footer v-if="writesProfile || isVirtual(device.port)">
    <VirtualPanel v-if="isVirtual(device.port)" />
    <template v-if="writesProfile">
      <WriteSummary />
      <button
        type="button"
        class="button"
        :title="t('summary.showHint')"
        :disabled="writer.running"
        @click="runCommand('show')"
      >
        <Eye aria-hidden="true" />{{ t('command.show') }}
      </button>
      <button type="button" class="button primary" @click="runCommand('write')">
        <HardDriveDownload aria-hidden="true" />{{ t('command.write') }}
      </button>
    </template>
  </footer>
</template>

<style scoped>
footer {
  contain: strict;
  display: flex;
  gap: 10px;
  align-items: center;
  height: 84px;
  padding: 0 16px;
  border-top: 1px solid var(--border);
  background: var(--surface);
}
.button {
  height: 46px;
}
</style>
