<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef } from 'vue'
import { sameGlyph, type UserGlyph } from '../../../shared/display/glyph'
import { mergeGlyphs } from '../../../shared/characters/profile-glyphs'
import { msg, type Message } from '../../../shared/support/messages/message'
import { toUserGlyph } from '../../../shared/profile/profile'
import { reasonsOf } from '../../../shared/support/errors'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { t } from '../../i18n'
import { call } from '../../ipc/client'
import { useTask } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useUi } from '../../stores/ui'
import GlassStrip from '../../components/GlassStrip.vue'
import { useWorkshop } from './workshop'

const emit = defineEmits<{ close: [] }>()
const device = useDevice()
const ui = useUi()
const workshop = useWorkshop()
const task = useTask()
const found = shallowRef<readonly UserGlyph[]>()
const faults = shallowRef<readonly Message[]>([])

const replaced = computed(
  () =>
    workshop.glyphs.filter((own) =>
      found.value?.some(({ code, dots }) => code === own.code && !sameGlyph(dots, own.dots)),
    ).length,
)

async function read(): Promise<void> {
  faults.value = []
  try {
    const glyphs = await task.run((name) => call('hid.readGlyphs', { task: name, port: device.port }))
    found.value = glyphs.map(toUserGlyph)
  } catch (error) {
    faults.value = reasonsOf(error)
  }
}

function load(): void {
  workshop.adopt(mergeGlyphs(workshop.work, found.value ?? []))
  emit('close')
}

function offerSwitch(): void {
  emit('close')
  ui.open({ name: 'usb' })
}

onMounted(() => device.channel === 'hid' && read())
onBeforeUnmount(task.cancel)
</script>

<template>
  <AppDialog :title="t('read.title')" @close="emit('close')">
    <p v-if="device.channel !== 'hid'">{{ t('read.needsHid') }}</p>
    <ProgressBar v-else-if="task.running.value" :progress="task.progress.value" />
    <template v-else-if="found">
      <p role="status">{{ t('read.found', { count: found.length }) }}</p>
      <GlassStrip
        v-if="found.length > 0"
        :shapes="found.map(({ dots }) => dots)"
        :pitch="4"
        :label="t('read.shapes')"
      />
      <MessageCallout
        v-if="replaced > 0"
        tone="warning"
        :messages="[msg('read.replaces', { count: replaced })]"
      />
    </template>
    <MessageCallout tone="error" :messages="faults" />
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t('common.cancel') }}</button>
      <button
        v-if="device.channel !== 'hid'"
        type="button"
        class="button primary"
        autofocus
        @click="offerSwitch"
      >
        {{ t('usb.switchTo', { mode: 'HID' }) }}
      </button>
      <button v-else-if="faults.length > 0" type="button" class="button primary" autofocus @click="read">
        {{ t('read.again') }}
      </button>
      <button v-else type="button" class="button primary" :disabled="!found?.length" @click="load">
        {{ t('read.load') }}
      </button>
    </template>
  </AppDialog>
</template>
