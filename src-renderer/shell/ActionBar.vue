<script setup lang="ts">
import { Eye, Sunrise, HardDriveDownload } from '@lucide/vue'
import { computed } from 'vue'
import { isVirtual } from '../../shared/devices/port'
import { isOnlyShown } from '../../shared/planner/showing'
import { t } from '../i18n'
import { useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'
import { useUi } from '../stores/ui'
import { useWriter } from '../stores/writer'
import VirtualPanel from './VirtualPanel.vue'
import WriteSummary from './WriteSummary.vue'
import { runCommand } from '../stores/commands'

const device = useDevice()
const editor = useProfile()
const writer = useWriter()
const ui = useUi()
/** Rollout writes rows, with buttons of its own. */
const writesProfile = computed(() => ui.screen !== 'rollout')
const offersWrite = computed(() => !isOnlyShown(editor.profile))
/** A display that stores no greeting gets it from the computer. */
const offersStartup = computed(
  () => !offersWrite.value || (ui.screen === 'welcome' && editor.can.welcome === 'none'),
)
</script>

<template>
  <footer v-if="writesProfile || isVirtual(device.port)" :class="{ crowded: offersWrite && offersStartup }">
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
      <button
        v-if="offersWrite"
        type="button"
        class="button"
        :class="{ primary: !offersStartup }"
        @click="runCommand('write')"
      >
        <HardDriveDownload aria-hidden="true" />{{ t('command.write') }}
      </button>
      <button v-if="offersStartup" type="button" class="button primary" @click="ui.open({ name: 'startup' })">
        <Sunrise aria-hidden="true" />{{ t('startup.title') }}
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
/* Three buttons fit a small screen only if their words wrap. */
@media (max-width: 1279px) {
  .crowded .button {
    max-width: 140px;
    padding: 0 8px;
    line-height: 1.2;
    white-space: normal;
  }
  .crowded .button > svg {
    display: none;
  }
}
</style>
