<script setup lang="ts">
import { FolderOpen, Play, Save, Square, Trash2, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { MOST_ENTRIES } from '../../../shared/traffic/traffic-log'
import { msg } from '../../../shared/support/messages/message'
import IconButton from '../../components/IconButton.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { t } from '../../i18n'
import { pickFile } from '../../ipc/files'
import { portName } from '../../stores/device'
import { showInPreview } from '../../stores/preview'
import { useWriter } from '../../stores/writer'
import DiagnosisSummary from './DiagnosisSummary.vue'
import FileReading from './FileReading.vue'
import LogList from './LogList.vue'
import { useMovingFrame } from './moving-frame'
import { useTraffic } from './traffic-store'

const traffic = useTraffic()
const writer = useWriter()
const replaying = ref(false)

const isEmpty = computed(() => traffic.view.log.entries.length === 0)
const shownIndex = computed({
  get: () => traffic.recordings.indexOf(traffic.shown),
  set: (index) => traffic.show(traffic.recordings[index] ?? traffic.shown),
})
const notes = computed(() => {
  const { isFull, isFile } = traffic.view
  return [
    ...(traffic.opening ? [msg('capture.opening')] : []),
    ...(isFull ? [msg(isFile ? 'log.fileCut' : 'log.full', { limit: MOST_ENTRIES })] : []),
  ]
})

const log = computed(() => traffic.view.log)
const entry = computed(() => traffic.view.log.entries[traffic.selected ?? -1])
const frame = useMovingFrame(
  computed(() =>
    entry.value
      ? { showing: log.value.displayAfter(traffic.selected ?? 0), fromMs: entry.value.atMs ?? 0 }
      : { showing: traffic.view.log.display, fromMs: traffic.view.endMs ?? 0 },
  ),
)
const preview = computed(() => {
  const { model, set } = log.value.dialect
  const about = { model: model.name, set: set.name, number: (traffic.selected ?? 0) + 1 }
  return (
    frame.value && {
      frame: frame.value,
      caption: msg(entry.value ? 'log.screenAfter' : 'log.screenNow', about),
    }
  )
})
showInPreview(() => preview.value)

async function open(): Promise<void> {
  const file = await pickFile('capture')
  if (file) await traffic.open(file)
}

async function toggleReplay(): Promise<void> {
  if (replaying.value) return writer.cancel()
  replaying.value = true
  await traffic.replay().finally(() => (replaying.value = false))
}
</script>

<template>
  <section class="traffic stack tight" :aria-label="t('log.title')" :aria-busy="traffic.opening">
    <FileReading v-if="traffic.reading?.isRefused" :reading="traffic.reading" />
    <DiagnosisSummary />
    <LogList>
      <select v-model="shownIndex" class="input" :aria-label="t('log.source')">
        <option v-for="({ name, isFile }, index) in traffic.recordings" :key="index" :value="index">
          {{ isFile ? t('log.ofFile', { name }) : t('log.ofPort', { name: portName({ port: name }) }) }}
        </option>
      </select>
      <IconButton :icon="FolderOpen" :label="t('capture.open')" :disabled="traffic.opening" @click="open" />
      <button type="button" class="button" :disabled="isEmpty && !replaying" @click="toggleReplay">
        <component :is="replaying ? Square : Play" aria-hidden="true" />
        {{ t(replaying ? 'replay.stop' : 'replay.start') }}
      </button>
      <IconButton v-if="traffic.view.isFile" :icon="X" :label="t('capture.close')" @click="traffic.discard" />
      <template v-else>
        <IconButton :icon="Save" :label="t('capture.save')" :disabled="isEmpty" @click="traffic.save" />
        <IconButton :icon="Trash2" :label="t('log.clear')" :disabled="isEmpty" @click="traffic.discard" />
      </template>
    </LogList>
    <ProgressBar v-if="replaying && writer.running" :progress="writer.progress" />
    <MessageCallout :messages="notes" />
    <FileReading
      v-if="traffic.view.isFile && traffic.reading?.isRefused === false"
      :reading="traffic.reading"
    />
  </section>
</template>

<style scoped>
.traffic {
  gap: 8px;
}
select {
  flex: 1 1 120px;
  width: 0;
}
</style>
