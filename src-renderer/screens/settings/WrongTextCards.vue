<script setup lang="ts">
import { Ear, FolderOpen, Languages } from '@lucide/vue'
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { askForFile } from '../../ipc/files'
import { openOnScreen } from '../../stores/dropped-files'
import { useUi } from '../../stores/ui'
import { useBench } from '../bench/bench-store'

const USB_STEPS = ['install', 'record', 'sell', 'save'] as const
const PORT_STEPS = ['pair', 'choose', 'listen', 'restore'] as const

const ui = useUi()
const bench = useBench()

function goToListening(): void {
  bench.tool = 'listen'
  ui.screen = 'bench'
}

async function openCapture(): Promise<void> {
  const file = await askForFile()
  if (file) openOnScreen('bench', file)
}
</script>

<template>
  <p>{{ t('wrongText.intro') }}</p>
  <div class="columns">
    <AppCard :title="t('wrongText.usb.title')">
      <ol class="stack tight">
        <li v-for="step in USB_STEPS" :key="step">{{ t(`wrongText.usb.${step}`) }}</li>
      </ol>
      <div class="row">
        <button type="button" class="button" @click="openCapture">
          <FolderOpen aria-hidden="true" />{{ t('capture.open') }}
        </button>
      </div>
      <p class="muted small">{{ t('wrongText.usb.privacy') }}</p>
    </AppCard>
    <AppCard :title="t('wrongText.port.title')">
      <ol class="stack tight">
        <li v-for="step in PORT_STEPS" :key="step">{{ t(`wrongText.port.${step}`) }}</li>
      </ol>
      <div class="row">
        <button type="button" class="button" @click="goToListening">
          <Ear aria-hidden="true" />{{ t('wrongText.port.open') }}
        </button>
      </div>
      <p class="muted small">{{ t('wrongText.port.linux') }}</p>
    </AppCard>
  </div>
  <AppCard :title="t('letters.title')">
    <p class="small">{{ t('letters.intro') }}</p>
    <div class="row">
      <button type="button" class="button" @click="ui.open({ name: 'letters' })">
        <Languages aria-hidden="true" />{{ t('letters.start') }}
      </button>
    </div>
  </AppCard>
</template>

<style scoped>
ol {
  margin: 0;
  padding-left: 20px;
  font-size: 13px;
}
</style>
