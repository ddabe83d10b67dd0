<script setup lang="ts">
import { computed, nextTick, ref, useId, useTemplateRef } from 'vue'
import type { Problem } from '../../../shared/planner/plan'
import { toCells } from '../../../shared/display/text/normalise'
import { fillPlaceholders } from '../../../shared/display/text/placeholders'
import { t } from '../../i18n'
import { whenSought } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'

const props = defineProps<{
  label: string
  width: number
  problems: readonly Problem[]
  placeholder?: string
}>()
defineEmits<{ focus: [] }>()
const text = defineModel<string>({ required: true })
const editor = useProfile()
const input = useTemplateRef('input')
const scrollLeft = ref(0)
const id = useId()

const filled = computed(() => fillPlaceholders(text.value, editor.values).text)
const cells = computed(() => toCells(filled.value).length)

/** The text again, to be drawn behind the input with what cannot be shown marked. */
const pieces = computed(() => {
  const refused = props.problems.flatMap(({ unshown }) => unshown?.chars ?? [])
  // With a placeholder in it, the text's own columns are not the display's.
  let room = filled.value === text.value ? props.width : Infinity
  return (text.value.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).map((piece) => {
    const shown = toCells(piece)
    room -= shown.length
    return { piece, marked: room < 0 || shown.some((cell) => refused.includes(cell)) }
  })
})

async function insert(char: string): Promise<void> {
  const start = input.value?.selectionStart ?? text.value.length
  text.value = text.value.slice(0, start) + char + text.value.slice(input.value?.selectionEnd ?? start)
  await nextTick()
  input.value?.focus()
  input.value?.setSelectionRange(start + char.length, start + char.length)
}

function select(): void {
  input.value?.focus()
  input.value?.select()
}

whenSought(
  () => props.problems,
  () => input.value,
)
defineExpose({ insert, select, focus: () => input.value?.focus() })
</script>

<template>
  <div class="line">
    <label class="label" :for="id">{{ label }}</label>
    <span :id="`${id}-count`" class="count" :class="{ over: cells > width }">{{
      t('editor.count', { cells, width })
    }}</span>
    <div class="box">
      <div v-if="problems.length > 0" class="marks" aria-hidden="true">
        <div :style="{ marginLeft: `${-scrollLeft}px` }">
          <template v-for="({ piece, marked }, index) in pieces" :key="index">
            <mark v-if="marked">{{ piece }}</mark>
            <template v-else>{{ piece }}</template>
          </template>
        </div>
      </div>
      <input
        :id
        ref="input"
        v-model="text"
        class="input"
        :placeholder
        :aria-invalid="problems.length > 0"
        :aria-describedby="`${id}-count`"
        autocomplete="off"
        spellcheck="false"
        data-undo="profile"
        @focus="$emit('focus')"
        @scroll="scrollLeft = input?.scrollLeft ?? 0"
      />
    </div>
  </div>
</template>

<style scoped>
.line {
  position: relative;
}
.label {
  display: block;
  margin-bottom: 4px;
}
.box {
  position: relative;
  width: 100%;
  height: 48px;
  font: 20px/30px var(--mono);
  font-variant-ligatures: none;
}
.input,
.marks {
  padding: 8px 12px;
}
.input {
  position: relative;
  display: block;
  background: none;
}
.input::placeholder {
  font:
    15px system-ui,
    sans-serif;
}
.marks {
  position: absolute;
  inset: 1px;
  overflow: hidden;
  color: transparent;
  white-space: pre;
}
mark {
  border-bottom: 2px solid var(--danger);
  background: var(--danger-soft);
  color: transparent;
}
.count {
  position: absolute;
  top: 0;
  right: 0;
  color: var(--muted);
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}
.over {
  color: var(--danger);
  font-weight: 600;
}
</style>
