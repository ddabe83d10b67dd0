<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Recipe } from '../../../shared/devices/recipe'
import type { PickedFile } from '../../../shared/ipc/call'
import { reasonsOf } from '../../../shared/support/errors'
import { msg, type Message } from '../../../shared/support/messages/message'
import type { Lesson } from '../../../shared/learn-switch/learn-switch'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { call } from '../../ipc/client'
import { pickFile } from '../../ipc/files'
import LearnSteps from './LearnSteps.vue'
import RecipeBytes from './RecipeBytes.vue'

/** Gets a recipe from a capture or a file, and shows its bytes before it is remembered. */
const props = defineProps<{ model: string; tool: string }>()
const emit = defineEmits<{ close: []; saved: [recipe: Recipe] }>()
const capture = shallowRef<{ file: PickedFile; devices: string[] }>()
const lesson = shallowRef<Lesson>()
const faults = shallowRef<readonly Message[]>([])
const recipe = computed(() => (lesson.value && 'recipe' in lesson.value ? lesson.value.recipe : undefined))

async function reporting(work: () => Promise<void>): Promise<void> {
  faults.value = []
  await work().catch((error: unknown) => {
    lesson.value = undefined
    faults.value = reasonsOf(error)
  })
}

async function learn(file: PickedFile, devices: string[]): Promise<void> {
  capture.value = { file, devices }
  lesson.value = await call('usb.learn', { model: props.model, file, devices })
}

async function chooseCapture(): Promise<void> {
  const file = await pickFile('capture', '.pcap,.pcapng,.cap')
  if (file) await learn(file, [])
}

async function chooseDevice(address: string): Promise<void> {
  if (capture.value) await learn(capture.value.file, [...capture.value.devices, address])
}

async function openRecipe(): Promise<void> {
  const file = await pickFile('recipe', '.json')
  if (!file) return
  capture.value = undefined
  lesson.value = { recipe: await call('usb.parseRecipe', { model: props.model, file }) }
}

async function save(): Promise<void> {
  if (!recipe.value) return
  await call('usb.rememberRecipe', { recipe: recipe.value })
  emit('saved', recipe.value)
}
</script>

<template>
  <AppDialog :title="t('learn.title')" @close="emit('close')">
    <template v-if="recipe">
      <p>{{ t('usb.recipeChosen', { name: recipe.name }) }}</p>
      <RecipeBytes :recipe />
      <MessageCallout v-if="capture" tone="warning" :messages="[msg('learn.wholeProject', { tool })]" />
    </template>
    <template v-else-if="lesson && 'choices' in lesson">
      <MessageCallout tone="warning" :messages="[msg('learn.which')]" />
      <button
        v-for="({ address, label }, index) in lesson.choices"
        :key="index"
        type="button"
        class="button"
        @click="reporting(() => chooseDevice(address))"
      >
        {{ t(label) }}
      </button>
    </template>
    <LearnSteps v-else :tool />
    <MessageCallout tone="error" :messages="faults" />

    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t('common.cancel') }}</button>
      <button v-if="recipe" type="button" class="button primary" autofocus @click="reporting(save)">
        {{ t('learn.save') }}
      </button>
      <template v-else>
        <button type="button" class="button" @click="reporting(openRecipe)">
          {{ t('usb.chooseRecipe') }}
        </button>
        <button type="button" class="button primary" autofocus @click="reporting(chooseCapture)">
          {{ t('learn.chooseCapture') }}
        </button>
      </template>
    </template>
  </AppDialog>
</template>
