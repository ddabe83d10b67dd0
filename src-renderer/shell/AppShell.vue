<script setup lang="ts">
import { defineAsyncComponent, watchEffect } from 'vue'
import { t } from '../i18n'
import { isDesktop } from '../ipc/client'
import { useProfile } from '../stores/profile'
import { useProfileFiles } from '../stores/profile-files'
import { useUi } from '../stores/ui'
import { useWriter } from '../stores/writer'
import ActionBar from './ActionBar.vue'
import AppHeader from './AppHeader.vue'
import NoticeStack from './NoticeStack.vue'
import PluggedInOffer from './PluggedInOffer.vue'
import PreviewStage from './PreviewStage.vue'
import ScreenNav from './ScreenNav.vue'
import UnsureLineBanner from './UnsureLineBanner.vue'
import { useCommands } from '../stores/commands'
import { openDropped } from '../stores/dropped-files'
import { SCREENS } from './screens'

const DIALOGS = {
  device: defineAsyncComponent(() => import('../dialogs/device/DeviceDialog.vue')),
  problems: defineAsyncComponent(() => import('../dialogs/ProblemsDialog.vue')),
  about: defineAsyncComponent(() => import('../dialogs/AboutDialog.vue')),
  charset: defineAsyncComponent(() => import('../dialogs/charset/CharsetDialog.vue')),
  find: defineAsyncComponent(() => import('../dialogs/find/FindDialog.vue')),
  letters: defineAsyncComponent(() => import('../dialogs/find/LettersDialog.vue')),
  usb: defineAsyncComponent(() => import('../dialogs/usb/UsbSwitchDialog.vue')),
  startup: defineAsyncComponent(() => import('../dialogs/StartupDialog.vue')),
  unsaved: defineAsyncComponent(() => import('../dialogs/UnsavedDialog.vue')),
}
const WriteDialog = defineAsyncComponent(() => import('../dialogs/write/WriteDialog.vue'))

const ui = useUi()
const editor = useProfile()
const files = useProfileFiles()
const writer = useWriter()
useCommands()

watchEffect(() => (document.title = `${editor.unsaved ? '• ' : ''}${files.name} – Pole Display Studio`))
// The desktop window asks by itself. A browser tab has only this.
if (!isDesktop)
  window.addEventListener(
    'beforeunload',
    (event) => void ((editor.atRisk || writer.running) && event.preventDefault()),
  )
</script>

<template>
  <div class="shell" @dragover.prevent @drop="openDropped">
    <AppHeader class="top" />
    <ScreenNav />
    <main>
      <h1 class="visually-hidden">{{ t(`screen.${ui.screen}`) }}</h1>
      <PreviewStage />
      <PluggedInOffer class="offer" />
      <div :key="ui.screen" class="scroller">
        <div class="page stack">
          <UnsureLineBanner />
          <component :is="SCREENS[ui.screen].view" />
        </div>
      </div>
    </main>
    <ActionBar class="bottom" />
    <NoticeStack />
    <WriteDialog v-if="writer.review" :review="writer.review" />
    <component :is="DIALOGS[ui.dialog.name]" v-if="ui.dialog" />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
  height: 100%;
}
.top,
.bottom {
  grid-column: 1 / -1;
}
main {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
.offer {
  margin: 0 20px 8px;
}
.scroller {
  /* Lets a screen fill it, with `cqh`. */
  container-type: size;
  position: relative;
  flex: 1;
  overflow-y: auto;
  /* A page that grows past the window does not jump sideways. */
  scrollbar-gutter: stable;
  scroll-padding: 12px;
}
.page {
  max-width: 1180px;
  margin: 0 auto;
  padding: 4px 10px 20px 20px;
}
</style>
