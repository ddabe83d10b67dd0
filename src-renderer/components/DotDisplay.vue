<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { LOOKS, cssColour } from '../../shared/reports/looks'
import type { Frame } from '../../shared/emulator/frame'
import { t } from '../i18n'
import { DotPainter, aspectOf } from './dot-painter'

const props = defineProps<{ frame: Frame; label: string }>()
const canvas = useTemplateRef('canvas')
let painter: DotPainter | undefined
let width = 0

const description = computed(() => {
  const [upper = '', lower = ''] = props.frame.lines.map((line) =>
    line.trim().replaceAll('\ufffd', t('preview.userCharacter')),
  )
  return t(upper || lower ? 'preview.reads' : 'preview.blank', { label: props.label, upper, lower })
})

// As text, and not on the root, where Vue would make it an object and apply it again for every frame.
const glassStyle = computed(
  () => `background: ${cssColour(LOOKS[props.frame.look].background)}; --aspect: ${aspectOf(props.frame)}`,
)

function paint(): void {
  if (width > 0) painter?.paint(props.frame, width)
}

const sizes = new ResizeObserver(([entry]) => {
  width = Math.round((entry?.contentRect.width ?? 0) * devicePixelRatio)
  // A whole new picture is left to the next frame, so that it does not hold up the controls around it.
  requestAnimationFrame(paint)
})

onMounted(() => {
  // Painted in memory: a GPU canvas costs more to set up than these few dots cost to draw.
  const pen = canvas.value?.getContext('2d', { willReadFrequently: true })
  if (!pen) return
  painter = new DotPainter(pen)
  sizes.observe(pen.canvas)
})
onBeforeUnmount(() => sizes.disconnect())
watch(() => props.frame, paint)
</script>

<template>
  <div
    class="display"
    :class="{ off: frame.brightness === 0 }"
    role="img"
    :title="frame.uncertain.length > 0 ? t('preview.uncertain') : undefined"
    :aria-label="description"
    :data-lines="frame.lines.join('|')"
    :data-dots="frame.dots.join(' ')"
  >
    <div class="glass" :style="glassStyle"><canvas ref="canvas" /></div>
  </div>
</template>

<style scoped>
.display {
  min-width: 0;
}
.glass {
  padding: 4px 6px;
  border-radius: 6px;
}
.off {
  filter: brightness(0.55);
}
canvas {
  display: block;
  width: 100%;
  aspect-ratio: var(--aspect);
}
</style>
