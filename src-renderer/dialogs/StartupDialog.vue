<script setup lang="ts">
import { computed, ref, shallowRef, useId, watch } from 'vue'
import { isHid, isVirtual } from '../../shared/devices/port'
import type { Charset } from '../../shared/display/text/charsets'
import type { StartupRequest, StartupSystem } from '../../shared/ipc/calls/startup'
import { keysOf } from '../../shared/support/collections'
import { reasonsOf } from '../../shared/support/errors'
import { pickLanguage } from '../../shared/support/messages/languages'
import { msg, type Message } from '../../shared/support/messages/message'
import AppDialog from '../components/AppDialog.vue'
import type { Choice } from '../components/choice'
import MessageCallout from '../components/MessageCallout.vue'
import SelectField from '../components/SelectField.vue'
import { t } from '../i18n'
import { call, isDesktop } from '../ipc/client'
import { saveFile } from '../ipc/files'
import { useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'
import { useUi } from '../stores/ui'
import LineFields from './device/LineFields.vue'

const SYSTEMS: Choice<StartupSystem>[] = [
  { value: 'windows', label: 'Windows' },
  { value: 'linux', label: 'Linux' },
]
const EXAMPLE_PORTS: Record<StartupSystem, string> = { windows: 'COM3', linux: '/dev/ttyS1' }

const ui = useUi()
const device = useDevice()
const editor = useProfile()
const portId = useId()

const port = ref(isVirtual(device.port) || isHid(device.port) ? '' : device.port)
const system = ref<StartupSystem>(port.value.startsWith('/') ? 'linux' : 'windows')
const line = shallowRef(device.connection.line)
const charset = ref<Charset>()
const warnings = shallowRef<readonly Message[]>([])
const problems = shallowRef<readonly Message[]>([])
const isSaving = ref(false)
const outcome = shallowRef<Message>()

const charsets = computed((): Choice<Charset | undefined>[] => [
  { value: undefined, label: t('startup.charsetNotStated') },
  ...keysOf(editor.dialect.model.charsets).map((value) => ({ value, label: t(`charset.${value}`) })),
])

const request = computed((): StartupRequest => ({
  system: system.value,
  connection: {
    // The text is checked before a port is typed, too.
    port: port.value.trim() || EXAMPLE_PORTS[system.value],
    line: line.value,
    honourDsr: device.connection.honourDsr,
  },
  profile: editor.profile.marquee ? editor.profile : editor.toShow,
  values: editor.values,
  charset: charset.value,
  language: pickLanguage([document.documentElement.lang]),
}))

async function review(asked: StartupRequest): Promise<void> {
  const found = await call('startup.review', asked).then(
    (notes) => ({ notes, reasons: [] }),
    (error: unknown) => ({ notes: [], reasons: reasonsOf(error) }),
  )
  if (asked !== request.value) return
  warnings.value = found.notes
  problems.value = found.reasons
}
watch(request, review, { immediate: true })

async function saveFolder(): Promise<Message | undefined> {
  const folder = await call('startup.save', request.value)
  return folder === undefined ? undefined : msg('startup.made', { folder })
}

async function downloadFolder(): Promise<Message> {
  const { name, bytes } = await call('startup.zip', request.value)
  await saveFile(name, bytes)
  return msg('startup.downloaded', { name })
}

/** The button stays on after a problem, so that the user can choose another place for the folder. */
async function make(): Promise<void> {
  isSaving.value = true
  try {
    outcome.value = await (isDesktop ? saveFolder() : downloadFolder())
    problems.value = []
  } catch (error) {
    problems.value = reasonsOf(error)
  } finally {
    isSaving.value = false
  }
}
</script>

<template>
  <AppDialog :title="t('startup.title')" @close="ui.close">
    <template v-if="outcome">
      <MessageCallout tone="success" role="status" :messages="[outcome]" />
      <p>{{ t(`startup.next.${system}`) }}</p>
    </template>
    <form v-else id="startup-form" class="stack" @submit.prevent="make">
      <p>{{ t('startup.intro') }}</p>
      <div class="fields">
        <SelectField v-model="system" :label="t('startup.system')" :choices="SYSTEMS" />
        <div class="field">
          <label class="label" :for="portId">{{ t('startup.port') }}</label>
          <input
            :id="portId"
            v-model="port"
            class="input"
            spellcheck="false"
            maxlength="1024"
            autofocus
            :placeholder="t('startup.portExample', { port: EXAMPLE_PORTS[system] })"
          />
        </div>
        <LineFields v-model="line" :model="editor.dialect.model" :port />
        <SelectField
          v-if="charsets.length > 1"
          v-model="charset"
          :label="t('startup.charset')"
          :choices="charsets"
        />
      </div>
      <MessageCallout tone="error" :messages="problems" />
      <MessageCallout tone="warning" :messages="warnings" />
    </form>
    <template #actions>
      <button v-if="outcome" type="button" class="button primary" autofocus @click="ui.close">
        {{ t('common.close') }}
      </button>
      <template v-else>
        <button type="button" class="button" @click="ui.close">{{ t('common.cancel') }}</button>
        <button type="submit" form="startup-form" class="button primary" :disabled="!port.trim() || isSaving">
          {{ t(isDesktop ? 'startup.save' : 'startup.download') }}
        </button>
      </template>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  grid-template-columns: 1fr 1fr;
}
</style>
