<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue'
import GlyphDots from '../../components/GlyphDots.vue'
import type { Tile } from './tile'

/** Shapes to choose from, as one tab stop with arrow keys. A click, Enter or Space picks one. */
const props = defineProps<{ label: string; tiles: readonly Tile[]; multiple?: boolean; dense?: boolean }>()
const emit = defineEmits<{ pick: [index: number] }>()
const cursor = defineModel<number>({ default: 0 })
const list = useTemplateRef('list')
const id = useId()

function pick(index: number): void {
  cursor.value = index
  emit('pick', index)
}

function onKey(event: KeyboardEvent): void {
  if (!list.value || event.ctrlKey || event.metaKey) return
  const columns = getComputedStyle(list.value).gridTemplateColumns.split(' ').length
  const moves: Partial<Record<string, number>> = {
    ArrowLeft: cursor.value - 1,
    ArrowRight: cursor.value + 1,
    ArrowUp: cursor.value - columns,
    ArrowDown: cursor.value + columns,
    Home: 0,
    End: props.tiles.length - 1,
  }
  const next = moves[event.key]
  if (next === undefined && event.key !== 'Enter' && event.key !== ' ') return
  event.preventDefault()
  if (next === undefined) pick(cursor.value)
  else if (props.tiles[next]) cursor.value = next
}

// A cursor that follows something else may scroll its own list, but not the page.
watch(
  cursor,
  () => {
    const tiles = list.value
    if (tiles && (tiles === document.activeElement || tiles.scrollHeight > tiles.clientHeight))
      tiles.children[cursor.value]?.scrollIntoView({ block: 'nearest' })
  },
  { flush: 'post' },
)
</script>

<template>
  <div
    ref="list"
    class="tiles"
    :class="{ dense }"
    role="listbox"
    tabindex="0"
    :aria-label="label"
    :aria-multiselectable="multiple"
    :aria-activedescendant="tiles[cursor] && `${id}-${cursor}`"
    @keydown="onKey"
  >
    <div
      v-for="(tile, index) in tiles"
      :id="`${id}-${index}`"
      :key="index"
      class="tile"
      :class="[tile.kind, { cursor: index === cursor }]"
      role="option"
      :aria-label="tile.label"
      :aria-selected="multiple ? tile.selected : index === cursor"
      :title="tile.label"
      @click="pick(index)"
    >
      <GlyphDots :dots="tile.dots" :pitch="dense ? 3 : 4" />
      <span v-if="tile.caption" aria-hidden="true">{{ tile.caption }}</span>
    </div>
  </div>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(var(--columns, auto-fill), minmax(44px, 1fr));
  gap: 6px;
  grid-auto-rows: max-content;
  align-content: start;
  padding: 3px;
  outline: none;
}
.dense {
  grid-template-columns: repeat(var(--columns, auto-fill), minmax(30px, 1fr));
  gap: 3px;
}
.tile {
  display: flex;
  flex-direction: column;
  gap: 2px;
  align-items: center;
  justify-content: center;
  min-height: 44px;
  padding: 5px 0 2px;
  border: 1px solid var(--tile-border, var(--border));
  border-radius: 6px;
  background: var(--tile-ground, none);
  color: var(--tile-ink, inherit);
  font-size: 13px;
  line-height: 1.25;
  cursor: pointer;
  user-select: none;
}
.dense .tile {
  min-height: 36px;
  padding: 2px 0;
}
.tile:hover {
  border-color: var(--control-border);
}
.tile[aria-selected='true'] {
  border-color: var(--accent);
  background: var(--tile-ground, var(--accent-soft));
  box-shadow: inset 0 0 0 1px var(--accent);
}
.tiles:focus-visible .cursor {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
</style>
