<script setup lang="ts">
import { Power } from '@lucide/vue'
import { computed } from 'vue'
import { blankFrame } from '../../shared/emulator/frame'
import DotDisplay from '../components/DotDisplay.vue'
import IconButton from '../components/IconButton.vue'
import { t } from '../i18n'
import { prefersReducedMotion } from '../reduced-motion'
import { useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'

const device = useDevice()
const editor = useProfile()
const powered = computed(() => device.virtual?.powered ?? true)
const frame = computed(() => {
  const { virtual } = device
  return (
    (prefersReducedMotion() ? virtual?.still : undefined) ??
    virtual?.frame ??
    blankFrame(editor.dialect.model)
  )
})
</script>

<template>
  <div class="panel">
    <div class="screen">
      <span class="muted name">{{ t(powered ? 'virtual.on' : 'virtual.off') }}</span>
      <DotDisplay :frame :label="t('device.virtual')" data-testid="virtual" />
    </div>
    <IconButton
      :icon="Power"
      :label="t('virtual.power')"
      :aria-pressed="powered"
      class="power"
      @click="device.powerVirtual(!powered)"
    />
  </div>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  gap: 8px;
  align-items: flex-end;
  padding-right: 16px;
  border-right: 1px solid var(--border);
}
.screen {
  width: 292px;
}
.name {
  display: block;
  font-size: 12px;
}
.button.power {
  margin-bottom: 4px;
  border-color: var(--control-border);
  border-radius: 50%;
}
</style>
