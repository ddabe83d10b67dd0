<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, onUpdated, useId, useTemplateRef } from 'vue'
import { t } from '../i18n'
import IconButton from './IconButton.vue'

/** While `locked`, the dialog cannot be closed, as during a write. */
const props = defineProps<{ title: string; locked?: boolean; wide?: boolean }>()
const emit = defineEmits<{ close: [] }>()
const dialog = useTemplateRef('dialog')
const id = useId()
const opener = document.activeElement

function requestClose(): void {
  if (!props.locked) emit('close')
}

/** When the focused button goes with its step, the keyboard moves on to the next step's. */
function keepFocus(): void {
  if (!dialog.value?.contains(document.activeElement))
    dialog.value?.querySelector<HTMLElement>('[autofocus]')?.focus()
}

/** Closing hands the focus back, but leaves a text box without its caret, and so deaf to typing. */
function close(): void {
  dialog.value?.close()
  if (opener instanceof HTMLInputElement && opener === document.activeElement) {
    opener.blur()
    opener.focus()
  }
}

onMounted(() => dialog.value?.showModal())
onUpdated(keepFocus)
onBeforeUnmount(close)
</script>

<template>
  <dialog
    ref="dialog"
    :class="{ wide }"
    :aria-labelledby="id"
    @keydown.esc.prevent="requestClose"
    @cancel.prevent
  >
    <header>
      <h2 :id>{{ title }}</h2>
      <IconButton :icon="X" :label="t('common.close')" :disabled="locked" @click="requestClose" />
    </header>
    <div class="body stack" tabindex="0"><slot /></div>
    <footer v-if="$slots.actions" class="row"><slot name="actions" /></footer>
  </dialog>
</template>

<style scoped>
dialog {
  flex-direction: column;
  width: 600px;
  max-height: calc(100% - 40px);
  padding: 0;
  border: 1px solid var(--border);
  border-radius: 14px;
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}
dialog[open] {
  display: flex;
}
dialog::backdrop {
  background: rgb(8 16 14 / 0.55);
}
.wide {
  width: 820px;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 12px 12px 4px 20px;
}
h2 {
  font-size: 17px;
}
.body {
  padding: 6px 20px 20px;
  overflow-y: auto;
  outline-offset: -4px;
}
.body > :deep(*) {
  flex-shrink: 0;
}
footer {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
</style>
