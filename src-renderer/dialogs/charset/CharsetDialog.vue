<script setup lang="ts">
import type { Charset } from '../../../shared/display/text/charsets'
import AppDialog from '../../components/AppDialog.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useUi } from '../../stores/ui'
import { useWriter } from '../../stores/writer'
import CharsetPicker from './CharsetPicker.vue'

const device = useDevice()
const ui = useUi()
const writer = useWriter()

async function declare(charset: Charset): Promise<void> {
  await device.remember({ charset })
  ui.close()
}
</script>

<template>
  <AppDialog :title="t('charsetCheck.title')" wide :locked="writer.running" @close="ui.close">
    <CharsetPicker @picked="declare" />
    <template #actions>
      <button type="button" class="button" :disabled="writer.running" @click="ui.open({ name: 'letters' })">
        {{ t('letters.noPicture') }}
      </button>
      <button type="button" class="button" :disabled="writer.running" autofocus @click="ui.close">
        {{ t('common.cancel') }}
      </button>
    </template>
  </AppDialog>
</template>
