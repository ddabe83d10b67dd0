<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { usbModeOf, isVirtual } from '../../shared/devices/port'
import type { Recipe } from '../../shared/devices/recipe'
import { guidedSteps, type SwitchPhase, type SwitchResult } from '../../shared/devices/usb-switch'
import { msg, type Message } from '../../shared/support/messages/message'
import type { UsbMode } from '../../shared/profile/profile'
import { reasonsOf } from '../../shared/support/errors'
import AppDialog from '../components/AppDialog.vue'
import MessageCallout from '../components/MessageCallout.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import { t } from '../i18n'
import { call } from '../ipc/client'
import { pickFile } from '../ipc/files'
import { useEvent, useTask } from '../ipc/task'
import { useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'
import { useUi } from '../stores/ui'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
const task = useTask()
const from = usbModeOf(device.port)
const to: UsbMode = from === 'hid' ? 'cdc' : 'hid'
const onVirtual = isVirtual(device.port)

const guided = ref(!onVirtual)
const recipe = shallowRef<Recipe>()
const phase = ref<SwitchPhase>()
const result = shallowRef<SwitchResult>()
const faults = shallowRef<readonly Message[]>([])

const ways = computed(() => [
  { value: true, label: t('usb.guided') },
  { value: false, label: t('usb.byRecipe') },
])
const switched = computed(() => result.value !== undefined && result.value.status !== 'cancelled')
const hasSteps = computed(() =>
  recipe.value ? (to === 'cdc' ? recipe.value.toCdc : recipe.value.toHid) !== undefined : onVirtual,
)

async function reporting(work: () => Promise<void>): Promise<void> {
  faults.value = []
  await work().catch((error: unknown) => (faults.value = reasonsOf(error)))
}

async function chooseRecipe(): Promise<void> {
  const file = await pickFile('recipe', '.json')
  if (file) recipe.value = await call('usb.parseRecipe', file)
}

async function start(): Promise<void> {
  const { connection, record } = device
  const request = { connection, model: editor.profile.model, to, guided: guided.value, recipe: recipe.value }
  result.value = undefined
  result.value = await task.run((name) => call('usb.switch', { task: name, ...request }))
  if (!switched.value) return
  await device.moveTo(result.value.port)
  await device.remember({ ...record, confirmedModel: request.model })
}

useEvent('usb.phase', (event) => void (task.owns(event.task) && (phase.value = event.phase)))
</script>

<template>
  <AppDialog
    :title="t('usb.switchTo', { mode: to.toUpperCase() })"
    :locked="task.running.value"
    @close="ui.close"
  >
    <template v-if="!switched">
      <p>{{ t('usb.present', { mode: from.toUpperCase() }) }} {{ t(`usb.about.${to}`) }}</p>
      <MessageCallout :messages="[msg('usb.unpublished')]" />
      <SegmentedControl v-if="!task.running.value" v-model="guided" :label="t('usb.way')" :choices="ways" />
      <ol v-if="guided" class="stack tight">
        <li>{{ t('usb.guide.start') }}</li>
        <li v-for="step in guidedSteps(to)" :key="step.key">{{ t(step) }}</li>
      </ol>
      <div v-else-if="!task.running.value" class="row spread">
        <p>
          {{
            recipe
              ? t(hasSteps ? 'usb.recipeChosen' : 'usb.recipeLacks', { name: recipe.name })
              : t(onVirtual ? 'usb.virtualRecipe' : 'usb.noRecipe')
          }}
        </p>
        <button type="button" class="button" @click="reporting(chooseRecipe)">
          {{ t('usb.chooseRecipe') }}
        </button>
      </div>
    </template>
    <div role="status">
      <MessageCallout
        v-if="task.running.value && phase"
        tone="warning"
        :messages="[msg(`usb.phase.${phase}`)]"
      >
        <template v-if="onVirtual && phase === 'guiding'" #actions>
          <button type="button" class="button compact" @click="device.setUpVirtual({ usbMode: to })">
            {{ t('usb.actAsTool') }}
          </button>
        </template>
      </MessageCallout>
      <MessageCallout
        v-else-if="result"
        :tone="switched ? 'success' : 'warning'"
        :messages="[
          msg(`usb.result.${result.status}`, { port: result.port, mode: result.mode.toUpperCase() }),
        ]"
      />
    </div>
    <MessageCallout tone="error" :messages="faults" />

    <template #actions>
      <button v-if="task.running.value" type="button" class="button" autofocus @click="task.cancel">
        {{ t('usb.stop') }}
      </button>
      <button v-else-if="switched" type="button" class="button primary" autofocus @click="ui.close">
        {{ t('common.done') }}
      </button>
      <template v-else>
        <button type="button" class="button" @click="ui.close">{{ t('common.cancel') }}</button>
        <button
          type="button"
          class="button primary"
          :disabled="!guided && !hasSteps"
          autofocus
          @click="reporting(start)"
        >
          {{ t('usb.start') }}
        </button>
      </template>
    </template>
  </AppDialog>
</template>
