<script setup lang="ts">
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import SettingField from './SettingField.vue'

const editor = useProfile()
</script>

<template>
  <AppCard :title="t('settings.appearance')" :hint="t('settings.appearanceHint')">
    <template #aside
      ><span class="badge">{{ t('write.temporary') }}</span></template
    >
    <div class="fields">
      <SettingField name="cursor" :values="editor.can.cursors" :label-of="(shape) => t(`cursor.${shape}`)" />
      <SettingField name="displayMode" :values="editor.can.modes" :label-of="(mode) => t(`mode.${mode}`)" />
    </div>
    <SettingField
      name="brightness"
      :values="editor.can.brightness"
      :label-of="(level) => t('settings.brightnessLevel', { level })"
    />
  </AppCard>
</template>
