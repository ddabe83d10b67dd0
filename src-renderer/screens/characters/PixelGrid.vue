<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, useTemplateRef } from 'vue'
import { LOOKS, cssColour } from '../../../shared/reports/looks'
import { GLYPH_WIDTH, isLit, toArt } from '../../../shared/display/glyph'
import { withLine, type Dot } from '../../../shared/characters/transforms'
import { span } from '../../../shared/support/collections'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import { useWorkshop } from './workshop'

const COLUMN_NUMBERS = span(0, GLYPH_WIDTH - 1)
const MOVES: Partial<Record<string, [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
  PageUp: [0, -Infinity],
  PageDown: [0, Infinity],
}

const editor = useProfile()
const workshop = useWorkshop()
const grid = useTemplateRef('grid')
const wanted = shallowRef<Dot>({ column: 0, row: 0 })
/** The stroke under way. Its first dot decides whether it draws or erases. */
let pen: { pointerId: number; lit: boolean; at: Dot } | undefined

const cursor = computed(() => within(wanted.value))
const colours = computed(() => {
  const { background, unlit, lit } = LOOKS[editor.dialect.model.look]
  return {
    '--glass': cssColour(background),
    '--unlit': cssColour(unlit),
    '--lit': cssColour(lit),
    '--edge': cssColour(lit, 0.18),
  }
})

function within({ column, row }: Dot): Dot {
  const clamp = (value: number, count: number): number => Math.min(Math.max(value, 0), count - 1)
  return { column: clamp(column, GLYPH_WIDTH), row: clamp(row, workshop.height) }
}

function isOn({ column, row }: Dot): boolean {
  return isLit(workshop.dots, column, row)
}

function moveCursor(to: Dot): void {
  wanted.value = within(to)
  const { column, row } = wanted.value
  grid.value?.querySelectorAll<HTMLElement>('.dot')[row * GLYPH_WIDTH + column]?.focus()
}

function dotUnder({ clientX, clientY }: PointerEvent): Dot {
  const { left, top, width, height } = grid.value?.getBoundingClientRect() ?? new DOMRect()
  return {
    column: Math.floor(((clientX - left) / width) * GLYPH_WIDTH),
    row: Math.floor(((clientY - top) / height) * workshop.height),
  }
}

function startStroke(event: PointerEvent): void {
  if (pen) return
  const at = dotUnder(event)
  pen = { pointerId: event.pointerId, lit: event.button === 0 && !isOn(at), at }
  grid.value?.setPointerCapture(event.pointerId)
  continueStroke(event)
}

function continueStroke(event: PointerEvent): void {
  if (pen?.pointerId !== event.pointerId) return
  const to = dotUnder(event)
  if (workshop.stroke && to.column === pen.at.column && to.row === pen.at.row) return
  workshop.stroke = withLine(workshop.dots, pen.at, to, pen.lit)
  pen.at = to
}

function endStroke({ pointerId }: PointerEvent): void {
  if (pen?.pointerId !== pointerId) return
  moveCursor(pen.at)
  pen = undefined
  workshop.draw(workshop.dots)
}

function onKey(event: KeyboardEvent): void {
  const move = MOVES[event.key]
  const toggles = event.key === ' ' || event.key === 'Enter'
  if (event.ctrlKey || event.metaKey || event.altKey || !(move ?? toggles)) return
  event.preventDefault()
  const from = cursor.value
  if (!move) return workshop.draw(withLine(workshop.dots, from, from, !isOn(from)))
  moveCursor({ column: from.column + move[0], row: from.row + move[1] })
  if (event.shiftKey) workshop.draw(withLine(workshop.dots, from, cursor.value, isOn(from)))
}

onBeforeUnmount(() => workshop.draw(workshop.dots))
defineExpose({ focus: () => moveCursor(cursor.value) })
</script>

<template>
  <div class="glass" :style="colours">
    <div
      ref="grid"
      class="grid"
      role="grid"
      aria-multiselectable="true"
      :aria-label="t('grid.title')"
      :data-art="toArt(workshop.dots).join(' ')"
      @pointerdown="startStroke"
      @pointermove="continueStroke"
      @pointerup="endStroke"
      @lostpointercapture="endStroke"
      @contextmenu.prevent
      @keydown="onKey"
    >
      <div v-for="(_, row) in workshop.dots" :key="row" class="line" role="row">
        <div
          v-for="column in COLUMN_NUMBERS"
          :key="column"
          class="dot"
          role="gridcell"
          :tabindex="row === cursor.row && column === cursor.column ? 0 : -1"
          :aria-selected="isOn({ column, row })"
          :aria-label="t('grid.dot', { row: row + 1, column: column + 1 })"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.glass {
  padding: 6px;
  border-radius: 10px;
  background: var(--glass);
}
.grid {
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
.line {
  display: flex;
}
.dot {
  width: clamp(36px, 5vh, 52px);
  padding: 2px;
  border-radius: 6px;
  outline-color: var(--lit);
  outline-offset: -1px;
  aspect-ratio: 1;
}
.dot::before {
  display: block;
  height: 100%;
  border-radius: 4px;
  background: var(--unlit);
  box-shadow: inset 0 0 0 1px var(--edge);
  content: '';
  forced-color-adjust: none;
}
.dot:focus-visible {
  padding: 4px;
}
.dot[aria-selected='true']::before {
  background: var(--lit);
}
</style>
