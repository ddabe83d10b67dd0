<script setup lang="ts">
import { computed, onMounted, watch } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { rehearseMessage } from '../../../shared/planner/preview'
import { t } from '../../i18n'
import { pickFile, readPicked } from '../../ipc/files'
import { onFileDropped } from '../../stores/dropped-files'
import { useDevice } from '../../stores/device'
import { showInPreview } from '../../stores/preview'
import { useProfile } from '../../stores/profile'
import OneCableControls from './OneCableControls.vue'
import ConfirmDialog from './ConfirmDialog.vue'
import PortsControls from './PortsControls.vue'
import RolloutIntro from './RolloutIntro.vue'
import RowDetails from './RowDetails.vue'
import RowTable from './RowTable.vue'
import SheetBar from './SheetBar.vue'
import SheetNotices from './SheetNotices.vue'
import { useRollout } from './rollout-store'

const rollout = useRollout()
const editor = useProfile()
const device = useDevice()

const preview = computed(() => {
  const { selected, view, profile } = rollout
  if (!selected || !view) return undefined
  return {
    frame: rehearseMessage(profile, selected.values).frame(),
    caption: msg('rollout.preview', { row: selected.row, name: view.name }),
  }
})
showInPreview(() => preview.value)

onMounted(rollout.check)
watch(() => editor.profile, rollout.check)
watch(
  () => JSON.stringify(device.connection),
  () => rollout.isOneCable && rollout.check(),
)

async function pickSheet(): Promise<void> {
  const file = await pickFile('sheet', '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods')
  if (file) await rollout.open(file)
}

onFileDropped('rollout', async (file) => rollout.open(await readPicked('sheet', file)))
</script>

<template>
  <div>
    <section v-if="rollout.view" class="sheet" :aria-label="rollout.view.name" :aria-busy="rollout.checking">
      <SheetBar :view="rollout.view" @open="pickSheet" />
      <SheetNotices :view="rollout.view" />
      <component :is="rollout.isOneCable ? OneCableControls : PortsControls" v-if="rollout.isReady" />
      <template v-if="rollout.rows.length > 0">
        <RowTable />
        <RowDetails v-if="rollout.selected" :row="rollout.selected" />
      </template>
    </section>
    <RolloutIntro v-else-if="rollout.loaded" @open="pickSheet" />
    <p v-else class="muted" role="status">{{ t('rollout.checking') }}</p>
    <ConfirmDialog v-if="rollout.question" :question="rollout.question" />
  </div>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 10px 16px 14px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
</style>
