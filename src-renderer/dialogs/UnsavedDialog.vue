<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue'
import { t } from '../i18n'
import { useProfileFiles } from '../stores/profile-files'
import { useUi } from '../stores/ui'

const ui = useUi()
const files = useProfileFiles()

async function answer(mayProceed: boolean | (() => Promise<boolean>)): Promise<void> {
  const { dialog } = ui
  ui.close()
  if (dialog?.name === 'unsaved')
    dialog.onAnswer(typeof mayProceed === 'boolean' ? mayProceed : await mayProceed())
}
</script>

<template>
  <AppDialog :title="files.name" @close="answer(false)">
    <p>{{ t('unsaved.question') }}</p>
    <template #actions>
      <button type="button" class="button danger" @click="answer(true)">{{ t('unsaved.discard') }}</button>
      <button type="button" class="button" @click="answer(false)">{{ t('common.cancel') }}</button>
      <button type="button" class="button primary" autofocus @click="answer(() => files.save())">
        {{ t('command.save') }}
      </button>
    </template>
  </AppDialog>
</template>
