<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { isVirtual, usbModeOf } from '../../../shared/devices/port'
import { legOf, recipeText, type Recipe } from '../../../shared/devices/recipe'
import {
  guidedSteps,
  otherMode,
  toolOf,
  type SwitchProgress as Progress,
  type SwitchResult,
} from '../../../shared/devices/usb-switch'
import type { UsbSituation } from '../../../shared/ipc/calls/usb'
import { reasonsOf } from '../../../shared/support/errors'
import { msg, type Message } from '../../../shared/support/messages/message'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { call } from '../../ipc/client'
import { saveFile } from '../../ipc/files'
import { useEvent, useTask } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import NewRecipeDialog from './NewRecipeDialog.vue'
import SwitchProgress from './SwitchProgress.vue'

const device = useDevice()
const ui = useUi()
const task = useTask()
const { model } = useProfile().profile
const tool = toolOf(model)

/** It stays while a switch moves the display. */
const port = ref(device.port)
const situation = shallowRef<UsbSituation>()
/** Chosen just now, and so the user's word that this port is the display. */
const justSaved = shallowRef<Recipe>()
const guided = ref(false)
/** With no display to switch, learning is all that can be done. */
const isLearning = ref(!device.info)
const progress = shallowRef<Progress>()
const result = shallowRef<SwitchResult>()
const faults = shallowRef<readonly Message[]>([])

const to = computed(() => otherMode(usbModeOf(port.value)))
const recipe = computed(() => situation.value?.recipe)
const hasSteps = computed(() => isVirtual(port.value) || legOf(recipe.value, to.value) !== undefined)
const switched = computed(() => result.value !== undefined && result.value.status !== 'cancelled')
const ways = computed(() => [
  { value: false, label: t('usb.byRecipe') },
  { value: true, label: t('usb.guided', { tool }) },
])

async function reporting(work: () => Promise<unknown>): Promise<void> {
  faults.value = []
  await work().catch((error: unknown) => (faults.value = reasonsOf(error)))
}

async function refresh(): Promise<void> {
  port.value = device.port
  situation.value = await call('usb.situation', { port: port.value, model })
  guided.value = !hasSteps.value
}

async function useSaved(saved: Recipe): Promise<void> {
  justSaved.value = saved
  isLearning.value = false
  await reporting(refresh)
}

async function forget(): Promise<void> {
  await call('usb.forgetRecipe', { model })
  justSaved.value = undefined
  await refresh()
}

async function saveCopy(): Promise<void> {
  if (recipe.value) await saveFile(`${model}-recipe.json`, recipeText(recipe.value))
}

async function start(): Promise<void> {
  const named = !isVirtual(port.value) && legOf(justSaved.value, to.value) ? justSaved.value : undefined
  const connection = { ...device.connection, port: port.value }
  const request = { connection, model, to: to.value, guided: guided.value, recipe: named }
  progress.value = undefined
  result.value = undefined
  result.value = await task.run((name) => call('usb.switch', { task: name, ...request }))
  if (switched.value) await device.moveTo(result.value.port)
}

useEvent('usb.phase', (event) => void (task.owns(event.task) && (progress.value = event.progress)))
void reporting(refresh)
</script>

<template>
  <NewRecipeDialog
    v-if="isLearning"
    :model
    :tool
    @close="device.info ? (isLearning = false) : ui.close()"
    @saved="useSaved"
  />
  <AppDialog
    v-else-if="situation || faults.length > 0"
    :title="t('usb.switchTo', { mode: to.toUpperCase() })"
    :locked="task.running.value"
    @close="ui.close"
  >
    <template v-if="!switched">
      <p>{{ t('usb.present', { mode: usbModeOf(port).toUpperCase() }) }} {{ t(`usb.about.${to}`) }}</p>
      <MessageCallout v-if="!recipe" :messages="[msg('usb.unpublished', { tool })]" />
      <MessageCallout v-if="situation?.caution" tone="warning" :messages="[situation.caution]" />
      <SegmentedControl v-if="!task.running.value" v-model="guided" :label="t('usb.way')" :choices="ways" />
      <ol v-if="guided && !task.running.value" class="stack tight">
        <li>{{ t('usb.guide.start') }}</li>
        <li v-for="(step, index) in guidedSteps(to, tool)" :key="index">{{ t(step) }}</li>
      </ol>
      <template v-else-if="!task.running.value">
        <p v-if="isVirtual(port)">{{ t('usb.virtualRecipe') }}</p>
        <p v-else-if="!recipe">{{ t('usb.noRecipe') }}</p>
        <div v-if="recipe" class="row spread">
          <p>{{ t(legOf(recipe, to) ? 'usb.recipeChosen' : 'usb.recipeLacks', { name: recipe.name }) }}</p>
          <div class="row">
            <button type="button" class="button compact" @click="reporting(saveCopy)">
              {{ t('usb.saveCopy') }}
            </button>
            <button type="button" class="button compact" @click="reporting(forget)">
              {{ t('usb.forget') }}
            </button>
          </div>
        </div>
      </template>
    </template>
    <div class="stack" role="status">
      <SwitchProgress v-if="task.running.value && progress" :progress />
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
        <button type="button" class="button" @click="isLearning = true">{{ t('learn.open') }}</button>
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
