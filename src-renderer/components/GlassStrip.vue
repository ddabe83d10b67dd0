<script setup lang="ts">
import { computed } from 'vue'
import { LOOKS, cssColour } from '../../shared/reports/looks'
import { toArt, type Glyph } from '../../shared/display/glyph'
import GlyphDots from './GlyphDots.vue'
import { useProfile } from '../stores/profile'

/** A few shapes in the display's own colours, `pitch` pixels to a dot. */
const { pitch = 5 } = defineProps<{ shapes: readonly Glyph[]; label: string; pitch?: number }>()
const editor = useProfile()
const look = computed(() => LOOKS[editor.dialect.model.look])
</script>

<template>
  <div
    class="strip"
    role="img"
    :aria-label="label"
    :data-art="shapes.map((dots) => toArt(dots).join(' ')).join('|')"
    :style="{ background: cssColour(look.background), color: cssColour(look.lit), gap: `${2 * pitch}px` }"
  >
    <GlyphDots v-for="(dots, index) in shapes" :key="index" :dots :pitch />
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex-wrap: wrap;
  width: fit-content;
  padding: 10px 12px;
  border-radius: 6px;
}
</style>
