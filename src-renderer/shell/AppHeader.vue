<script setup lang="ts">
import { Cable, ChevronDown, FilePlus, FolderOpen, MonitorDot, Redo2, Save, Undo2, Unplug } from '@lucide/vue'
import { computed } from 'vue'
import { isHid, isVirtual } from '../../shared/devices/port'
import { lineLabel } from '../../shared/display/line-settings'
import IconButton from '../components/IconButton.vue'
import { t } from '../i18n'
import { portName, useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'
import { useProfileFiles } from '../stores/profile-files'
import { runCommand } from '../stores/commands'
import logo from './logo.svg'

const editor = useProfile()
const files = useProfileFiles()
const device = useDevice()

const icon = computed(() => (isVirtual(device.port) ? MonitorDot : device.unplugged ? Unplug : Cable))
const details = computed(() => {
  const link = isHid(device.port) ? 'USB HID' : lineLabel(device.connection.line)
  return `${editor.dialect.model.name} · ${device.unplugged ? t('device.unplugged') : link}`
})
</script>

<template>
  <header>
    <img :src="logo" alt="" width="32" height="32" />
    <div class="title">
      <strong>Pole Display Studio</strong>
      <span class="muted small truncate">{{
        editor.unsaved ? t('profile.edited', { name: files.name }) : files.name
      }}</span>
    </div>
    <div class="tools" role="group" :aria-label="t('menu.file')">
      <IconButton :icon="FilePlus" :label="t('command.new')" @click="runCommand('new')" />
      <IconButton :icon="FolderOpen" :label="t('command.open')" @click="runCommand('open')" />
      <IconButton :icon="Save" :label="t('command.save')" @click="runCommand('save')" />
    </div>
    <div class="tools" role="group" :aria-label="t('menu.edit')">
      <IconButton
        :icon="Undo2"
        :label="t('command.undo')"
        :disabled="!editor.canUndo"
        @click="runCommand('undo')"
      />
      <IconButton
        :icon="Redo2"
        :label="t('command.redo')"
        :disabled="!editor.canRedo"
        @click="runCommand('redo')"
      />
    </div>
    <button
      type="button"
      class="button device"
      :class="{ unplugged: device.unplugged }"
      :title="t('command.chooseDevice')"
      @click="runCommand('chooseDevice')"
    >
      <component :is="icon" aria-hidden="true" />
      <span class="visually-hidden">{{ t('command.chooseDevice') }}</span>
      <span class="title">
        <span class="truncate">{{ portName(device.info ?? { port: device.port }) }}</span>
        <span class="muted truncate details">{{ details }}</span>
      </span>
      <ChevronDown aria-hidden="true" />
    </button>
  </header>
</template>

<style scoped>
header {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 7px 16px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.title {
  display: flex;
  flex-direction: column;
  min-width: 0;
  line-height: 1.25;
  text-align: left;
}
header > .title {
  width: 220px;
}
.tools {
  display: flex;
  padding-left: 8px;
  border-left: 1px solid var(--border);
}
.device {
  flex: 0 1 auto;
  gap: 10px;
  min-width: 0;
  max-width: 380px;
  height: 44px;
  margin-left: auto;
}
.device > :first-child {
  color: var(--accent);
}
.device.unplugged > :first-child {
  color: var(--danger);
}
.details {
  font-size: 12px;
  font-weight: 400;
}
</style>
