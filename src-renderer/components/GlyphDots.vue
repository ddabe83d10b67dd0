<script setup lang="ts">
import { computed } from 'vue'
import { GLYPH_WIDTH, isLit, type Glyph } from '../../shared/display/glyph'
import { span } from '../../shared/support/collections'

/** One character in the text's own colour, `pitch` pixels to a dot. It is decoration: name the button around it. */
const { dots, pitch = 3 } = defineProps<{ dots: Glyph; pitch?: number }>()

const path = computed(() => {
  const size = pitch < 3 ? 1 : 0.86
  const lit = dots.flatMap((_, y) =>
    span(0, GLYPH_WIDTH - 1).flatMap((x) =>
      isLit(dots, x, y) ? `M${x} ${y}h${size}v${size}h-${size}z` : [],
    ),
  )
  return lit.join('')
})
</script>

<template>
  <svg
    :viewBox="`0 0 ${GLYPH_WIDTH} ${dots.length}`"
    :width="GLYPH_WIDTH * pitch"
    :height="dots.length * pitch"
    aria-hidden="true"
  >
    <path :d="path" fill="currentColor" />
  </svg>
</template>
