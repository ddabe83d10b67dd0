<script setup lang="ts" generic="Value">
import { computed, useId } from 'vue'
import type { Choice } from './choice'

const props = defineProps<{ label: string; choices: readonly Choice<Value>[]; disabled?: boolean }>()
const chosen = defineModel<Value>()
const id = useId()

const index = computed({
  get: () => props.choices.findIndex((choice) => choice.value === chosen.value),
  set: (next) => (chosen.value = props.choices[next]?.value),
})
</script>

<template>
  <div class="field">
    <label class="label" :for="id">{{ label }}</label>
    <select :id v-model="index" class="input" :disabled>
      <option v-for="(choice, position) in choices" :key="position" :value="position">
        {{ choice.label }}
      </option>
    </select>
  </div>
</template>
