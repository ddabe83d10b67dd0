<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { LOOKS, cssColour } from '../../shared/reports/looks'
import type { Frame } from '../../shared/emulator/frame'
import { t } from '../i18n'
import { DotPainter, TILES, tileAspect } from './dot-painter'

const props = defineProps<{ frame: Frame; label: string }>()
const glass = useTemplateRef('glass')
let painter: DotPainter | undefined
let tileWidth = 0

const description = computed(() => {
  const [upper = '', lower = ''] = props.frame.lines.map((line) =>
    line.trim().replaceAll('\ufffd', t('preview.userCharacter')),
  )
  return t(upper || lower ? 'preview.reads' : 'preview.blank', { label: props.label, upper, lower })
})

// As text, and not on the root, where Vue would make it an object and apply it again for every frame.
const glassStyle = computed(
  () => `background: ${cssColour(LOOKS[props.frame.look].background)}; --aspect: ${tileAspect(props.frame)}`,
)

function paint(frame: Frame): void {
  painter?.paint(frame, tileWidth)
}

const sizes = new ResizeObserver(([entry]) => {
  tileWidth = Math.round((entry?.contentRect.width ?? 0) * devicePixelRatio)
  // A whole new picture is left to the next frame, so that it does not hold up the controls around it.
  requestAnimationFrame(() => paint(props.frame))
})

onMounted(() => {
  const tiles = [...(glass.value?.querySelectorAll('canvas') ?? [])]
  painter = new DotPainter(tiles)
  if (tiles[0]) sizes.observe(tiles[0])
})
onBeforeUnmount(() => sizes.disconnect())
watch(() => props.frame, paint)
defineExpose({ paint })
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
    <div ref="glass" class="glass" :style="glassStyle">
      <canvas v-for="tile in TILES" v-once :key="tile" />
    </div>
  </div>
</template>

<style scoped>
.display {
  min-width: 0;
}
.glass {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  padding: 4px 6px;
  border-radius: 6px;
}
.off {
  filter: brightness(0.55);
}
canvas {
  width: 100%;
  aspect-ratio: var(--aspect);
}
</style>
