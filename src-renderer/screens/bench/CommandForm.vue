<script setup lang="ts">
import { SendHorizontal } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import {
  argumentsOf,
  choicesOf,
  defaultValues,
  formBurst,
  sendableCommands,
  type FormValues,
} from '../../../shared/traffic/command-form'
import type { Command } from '../../../shared/commands/command'
import { pauseWords, syntaxWords } from '../../../shared/commands/describe'
import { commandTerm, fieldTerm } from '../../../shared/commands/terms'
import { spacedHex } from '../../../shared/support/hex'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import GlyphField from './GlyphField.vue'
import { useConsole } from './console'

const editor = useProfile()
const output = useConsole()
const nameOf = (command: Command): string => t(commandTerm(command))
const commands = computed(() =>
  sendableCommands(editor.dialect).sort((a, b) => nameOf(a).localeCompare(nameOf(b))),
)
const index = shallowRef(0)
const row = computed(() => commands.value[index.value])
const values = shallowRef<FormValues>({})

const draft = output.draft((font) =>
  row.value ? [formBurst(editor.dialect, font, row.value, values.value)] : [],
)

function set(field: string, value: FormValues[string]): void {
  values.value = { ...values.value, [field]: value }
}

watch(commands, () => (index.value = 0))
watch(row, (next) => (values.value = next ? defaultValues(next) : {}), { immediate: true, flush: 'sync' })
</script>

<template>
  <form class="stack tight" @submit.prevent="output.send(draft.bursts)">
    <div class="row">
      <select v-model="index" class="input stretch" :aria-label="t('console.command')">
        <option v-for="(command, position) in commands" :key="position" :value="position">
          {{ nameOf(command) }} · {{ t(syntaxWords(command)) }}
        </option>
      </select>
      <button class="button primary" :disabled="draft.problems.length > 0">
        <SendHorizontal aria-hidden="true" />{{ t('console.send') }}
      </button>
    </div>
    <div v-if="row && argumentsOf(row).length > 0" class="fields">
      <template v-for="argument in argumentsOf(row)" :key="argument.field">
        <label v-if="argument.kind === 'text'" class="field">
          <span class="label">{{ t('console.text') }}</span>
          <input
            class="input mono"
            :value="values.codes"
            @input="set('codes', ($event.target as HTMLInputElement).value)"
          />
        </label>
        <GlyphField v-else-if="argument.kind === 'glyphs'" :key="index" @pick="set('glyphs', $event)" />
        <SelectField
          v-else
          :label="t(fieldTerm(argument.field))"
          :choices="choicesOf(argument).map(({ value, label }) => ({ value, label: t(label) }))"
          :model-value="values[argument.field]"
          @update:model-value="set(argument.field, $event)"
        />
      </template>
    </div>
    <p v-if="row && draft.bursts[0]" class="row muted small">
      <output class="mono" :aria-label="t('console.bytes')">{{ spacedHex(draft.bursts[0].bytes) }}</output>
      <span v-if="row.pauseMs" class="badge" :class="{ warning: row.stored }">
        {{ t('console.pause', { pause: pauseWords(row) }) }}
      </span>
    </p>
    <MessageCallout tone="error" :messages="draft.problems" />
  </form>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fit, minmax(90px, 1fr));
  gap: 8px;
}
.fields :deep(.label)::first-letter {
  text-transform: uppercase;
}
</style>
