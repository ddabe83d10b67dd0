<script setup lang="ts">
import { Usb } from '@lucide/vue'
import { computed } from 'vue'
import { toolOf } from '../../../shared/devices/usb-switch'
import { USB_MODES } from '../../../shared/profile/profile'
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import SettingField from './SettingField.vue'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
const present = computed(() => device.info?.usbMode)
</script>

<template>
  <AppCard
    :title="t('settings.usb')"
    :hint="
      editor.can.switchesUsbMode ? t('usb.unpublished', { tool: toolOf(editor.profile.model) }) : undefined
    "
  >
    <div v-if="editor.can.switchesUsbMode" class="row spread">
      <p>{{ present ? t('usb.present', { mode: present.toUpperCase() }) : t('settings.notUsb') }}</p>
      <button type="button" class="button" @click="ui.open({ name: 'usb' })">
        <Usb aria-hidden="true" />{{
          device.info
            ? t('usb.switchTo', { mode: device.channel === 'hid' ? 'CDC' : 'HID' })
            : t('learn.open')
        }}
      </button>
    </div>
    <SettingField name="usbMode" :values="USB_MODES" :label-of="(mode) => mode.toUpperCase()" />
  </AppCard>
</template>
