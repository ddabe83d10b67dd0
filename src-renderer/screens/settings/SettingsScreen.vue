<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { rehearseMotion } from '../../../shared/planner/preview'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { showInPreview } from '../../stores/preview'
import { useProblemFinder } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import ConnectionCard from './ConnectionCard.vue'
import DeviceHistory from './DeviceHistory.vue'
import DipSwitchCard from './DipSwitchCard.vue'
import MaintenanceCard from './MaintenanceCard.vue'
import AppearanceSettings from './AppearanceSettings.vue'
import StoredSettings from './StoredSettings.vue'
import UsbCard from './UsbCard.vue'
import WrongTextCards from './WrongTextCards.vue'

const editor = useProfile()
const device = useDevice()
const finder = useProblemFinder()
const part = ref('display')
const parts = computed(() =>
  (['display', 'service', 'wrongText', 'history'] as const).map((value) => ({
    value,
    label: t(`settings.part.${value}`),
  })),
)

/** Brightness and cursor are gone after a power cycle, so while they are set the preview stops short of one. */
const afterWriting = computed(() => {
  const { profile, values } = editor
  if (!profile.settings?.brightness && !profile.settings?.cursor) return undefined
  return {
    frame: rehearseMotion(profile, values, device.context).frame(),
    caption: msg('settings.previewCaption'),
  }
})
watchEffect(() => (part.value = (finder.sought?.screen === 'settings' && finder.sought.part) || part.value))
showInPreview(() => afterWriting.value)
</script>

<template>
  <div class="stack">
    <SegmentedControl v-model="part" :label="t('screen.settings')" :choices="parts" />
    <div v-if="part === 'display'" class="columns">
      <div class="stack">
        <StoredSettings />
        <AppearanceSettings v-if="editor.dialect.model.dipSwitches" />
      </div>
      <DipSwitchCard v-if="editor.dialect.model.dipSwitches" />
      <AppearanceSettings v-else />
    </div>
    <div v-else-if="part === 'service'" class="columns">
      <div class="stack">
        <ConnectionCard />
        <MaintenanceCard />
      </div>
      <UsbCard />
    </div>
    <WrongTextCards v-else-if="part === 'wrongText'" />
    <DeviceHistory v-else />
  </div>
</template>
