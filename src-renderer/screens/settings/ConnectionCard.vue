<script setup lang="ts">
import { isHid } from '../../../shared/devices/port'
import { Search } from '@lucide/vue'
import { lineLabel } from '../../../shared/display/line-settings'
import AppCard from '../../components/AppCard.vue'
import WiringWarnings from '../../components/WiringWarnings.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
</script>

<template>
  <AppCard
    v-if="!isHid(device.port)"
    :title="t('settings.connection')"
    :hint="
      t('settings.connectionHint', { line: lineLabel(device.connection.line), set: editor.dialect.set.name })
    "
  >
    <div class="row">
      <button type="button" class="button" @click="ui.open({ name: 'find' })">
        <Search aria-hidden="true" />{{ t('find.title') }}
      </button>
      <button type="button" class="button" @click="ui.open({ name: 'device' })">
        {{ t('settings.changeConnection') }}
      </button>
    </div>
    <WiringWarnings v-if="!editor.dialect.model.dipSwitches" />
  </AppCard>
</template>
