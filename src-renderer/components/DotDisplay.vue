<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watchPostEffect } from 'vue'
import { LOOKS, cssColour } from '../../shared/reports/looks'
import type { Frame } from '../../shared/emulator/frame'
import { t } from '../i18n'
import { DotPainter, aspectOf } from './dot-painter'

const props = defineProps<{ frame: Frame; label: string }>()
const canvas = useTemplateRef('canvas')
const painter = computed(() => canvas.value && new DotPainter(canvas.value))
const pixelWidth = ref(0)

const description = computed(() => {
  const [upper = '', lower = ''] = props.frame.lines.map((line) =>
    line.trim().replaceAll('\ufffd', t('preview.userCharacter')),
  )
  return t(upper || lower ? 'preview.reads' : 'preview.blank', { label: props.label, upper, lower })
})

const sizes = new ResizeObserver(([entry]) => {
  pixelWidth.value = Math.round((entry?.contentRect.width ?? 0) * devicePixelRatio)
})
onMounted(() => canvas.value && sizes.observe(canvas.value))
onBeforeUnmount(() => sizes.disconnect())
watchPostEffect(() => pixelWidth.value > 0 && painter.value?.paint(props.frame, pixelWidth.value))
</script>

<template>
  <div
    class="display"
    :class="{ off: frame.brightness === 0 }"
    role="img"
    :title="frame.uncertain.length > 0 ? t('preview.uncertain') : undefined"
    :aria-label="description"
    :data-lines="frame.lines.join('|')"
  >
    <div class="glass" :style="{ background: cssColour(LOOKS[frame.look].background) }">
      <canvas ref="canvas" :style="{ aspectRatio: aspectOf(frame) }" />
    </div>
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
  /* The number of pixels follows the size on the screen, and must not change that size. */
  contain: size;
}
</style>
