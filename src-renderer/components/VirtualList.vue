<script setup lang="ts" generic="Item">
import { computed, onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch } from 'vue'

/** A long list of rows of one height, of which only those in view exist. Give it a height. */
const props = defineProps<{
  label: string
  /** An array, or anything that makes its items on demand. */
  items: { readonly length: number; at(index: number): Item | undefined }
  rowHeight: number
  /** Rows are chosen by click and arrow keys, through `v-model:selected`. They must then hold no controls. */
  selectable?: boolean
}>()
const selected = defineModel<number | undefined>('selected')
defineSlots<{ default(row: { item: Item; index: number }): unknown }>()

const SPARE_ROWS = 4
const id = useId()
const viewport = useTemplateRef('viewport')
const scrollTop = ref(0)
const height = ref(0)

const rowsInView = computed(() => Math.max(1, Math.floor(height.value / props.rowHeight)))
const rows = computed(() => {
  const first = Math.max(0, Math.floor(scrollTop.value / props.rowHeight) - SPARE_ROWS)
  const end = Math.min(props.items.length, first + rowsInView.value + 2 * SPARE_ROWS)
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset).flatMap((index) => {
    const item = props.items.at(index)
    return item === undefined ? [] : [{ item, index }]
  })
})
const activeId = computed(() =>
  rows.value.some(({ index }) => index === selected.value) ? `${id}-${selected.value}` : undefined,
)

function followScroll(): void {
  scrollTop.value = viewport.value?.scrollTop ?? 0
}

/** Scrolls no further than it takes to show the row. */
function reveal(index: number | undefined): void {
  if (!viewport.value || index === undefined) return
  const { scrollTop: now, clientHeight } = viewport.value
  const top = index * props.rowHeight
  viewport.value.scrollTop = Math.min(top, Math.max(now, top + props.rowHeight - clientHeight))
  followScroll()
}

function moveSelection(event: KeyboardEvent): void {
  const last = props.items.length - 1
  const from = selected.value ?? -1
  const targets: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - rowsInView.value,
    PageDown: from + rowsInView.value,
    Home: 0,
    End: last,
  }
  const target = targets[event.key]
  if (!props.selectable || target === undefined || last < 0) return
  event.preventDefault()
  selected.value = Math.min(last, Math.max(0, target))
}

const sizes = new ResizeObserver(([entry]) => (height.value = entry?.contentRect.height ?? 0))
onMounted(() => {
  if (viewport.value) sizes.observe(viewport.value)
  reveal(selected.value)
})
onBeforeUnmount(() => sizes.disconnect())
watch(selected, reveal, { flush: 'post' })
defineExpose({ reveal })
</script>

<template>
  <div
    ref="viewport"
    class="viewport"
    :role="items.length === 0 ? 'group' : selectable ? 'listbox' : 'list'"
    :aria-label="label"
    :aria-activedescendant="activeId"
    tabindex="0"
    @scroll.passive="followScroll"
    @keydown="moveSelection"
  >
    <div role="presentation" :style="{ height: `${items.length * rowHeight}px` }" />
    <div
      v-for="{ item, index } in rows"
      :id="`${id}-${index}`"
      :key="index"
      class="item"
      :role="selectable ? 'option' : 'listitem'"
      :aria-selected="selectable ? index === selected : undefined"
      :aria-posinset="index + 1"
      :aria-setsize="items.length"
      :style="{ top: `${index * rowHeight}px`, height: `${rowHeight}px` }"
      @click="selectable && (selected = index)"
    >
      <slot :item :index />
    </div>
  </div>
</template>

<style scoped>
.viewport {
  position: relative;
  overflow: hidden auto;
  overflow-anchor: none;
}
.viewport:focus-visible {
  outline-offset: -2px;
}
.item {
  position: absolute;
  right: 0;
  left: 0;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: center;
  overflow: hidden;
}
.item[role='option'] {
  cursor: pointer;
}
.item[role='option']:hover {
  background: var(--sunken);
}
.item[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
