<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { changeLayer, freeLayerAfter, type LayerSlot } from '../../../shared/profile/layers'
import AppCard from '../../components/AppCard.vue'
import IconButton from '../../components/IconButton.vue'
import ScreenEditor from '../../components/text/ScreenEditor.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

const props = defineProps<{ content: LayerSlot; count: number }>()
const emit = defineEmits<{ select: [layer: number]; move: [from: number, to: number]; typed: [] }>()
const editor = useProfile()

const layer = computed(() => props.content.layer)
const copyTo = computed(() => (props.content.lines ? freeLayerAfter(editor.profile, layer.value) : undefined))
const place = computed(() =>
  props.content.isWelcome && editor.profile.welcome
    ? ({ section: 'welcome' } as const)
    : ({ section: 'layer', layer: layer.value } as const),
)

/** A layer that is given its first text joins the animation, unless something else is set to move. */
function setLines(lines: string[]): void {
  const { lines: before, plays } = props.content
  const { marquee, blinkMs } = editor.profile
  const joins = !before && !marquee && blinkMs === undefined
  editor.replace(
    changeLayer(editor.profile, layer.value, { lines, plays: plays || joins }),
    `layer ${layer.value}`,
  )
  emit('typed')
}

function duplicate(): void {
  const to = copyTo.value
  if (!to) return
  const { lines, plays } = props.content
  editor.replace(changeLayer(editor.profile, to, { lines, plays }))
  emit('select', to)
}
</script>

<template>
  <AppCard
    :title="t(content.isWelcome ? 'animation.welcomeLayer' : 'animation.layer', { layer })"
    class="editor"
  >
    <template #aside>
      <div class="tools">
        <IconButton
          :icon="ArrowUp"
          :label="t('animation.earlier')"
          :disabled="layer === 1"
          @click="emit('move', layer, layer - 1)"
        />
        <IconButton
          :icon="ArrowDown"
          :label="t('animation.later')"
          :disabled="layer === count"
          @click="emit('move', layer, layer + 1)"
        />
        <IconButton :icon="Copy" :label="t('animation.duplicate')" :disabled="!copyTo" @click="duplicate" />
        <IconButton
          :icon="Trash2"
          :label="t('animation.remove')"
          :disabled="!content.lines"
          @click="editor.replace(changeLayer(editor.profile, layer, { lines: undefined, plays: false }))"
        />
      </div>
    </template>
    <ScreenEditor :lines="content.lines" :place @change="setLines" />
    <slot />
  </AppCard>
</template>

<style scoped>
.editor {
  gap: 10px;
}
.tools {
  display: flex;
  margin: -10px -8px -6px 0;
}
</style>
