<script setup lang="ts" generic="Value">
import { useId } from 'vue'
import type { Choice } from './choice'

defineProps<{ label: string; choices: readonly Choice<Value>[] }>()
const chosen = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.label" :title="choice.icon && choice.label">
      <input
        type="radio"
        :name
        :checked="choice.value === chosen"
        :aria-label="choice.label"
        @change="chosen = choice.value"
      />
      <span aria-hidden="true">
        <component :is="choice.icon" v-if="choice.icon" />
        <template v-else>{{ choice.label }}</template>
      </span>
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex-wrap: wrap;
  width: fit-content;
  padding: 3px;
  border-radius: 10px;
  background: var(--sunken);
}
label {
  position: relative;
}
input[type='radio'] {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
span {
  display: flex;
  align-items: center;
  justify-content: center;
  min-width: 42px;
  height: 34px;
  padding: 0 12px;
  border-radius: 7px;
  color: var(--muted);
  font-weight: 600;
}
input:checked + span {
  background: var(--surface);
  color: var(--accent);
  box-shadow: 0 0 0 1px var(--control-border);
}
input:focus-visible + span {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
</style>
