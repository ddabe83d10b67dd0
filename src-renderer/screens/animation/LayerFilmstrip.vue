<script setup lang="ts">
import { ref } from 'vue'
import type { Frame } from '../../../shared/emulator/frame'
import type { LayerSlot } from '../../../shared/profile/layers'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'

defineProps<{ slots: readonly (LayerSlot & { frame: Frame; faulty: boolean })[]; selected: number }>()
const emit = defineEmits<{
  select: [layer: number]
  plays: [layer: number, plays: boolean]
  move: [from: number, to: number]
}>()
const dragged = ref<number>()

function drop(event: DragEvent, layer: number): void {
  if (dragged.value === undefined) return
  event.preventDefault()
  emit('move', dragged.value, layer)
}
</script>

<template>
  <ol class="stack tight" :aria-label="t('animation.layers')">
    <li
      v-for="{ layer, lines, plays, isWelcome, frame, faulty } in slots"
      :key="layer"
      :class="{ selected: layer === selected, faulty }"
      draggable="true"
      @dragstart="dragged = layer"
      @dragend="dragged = undefined"
      @drop="drop($event, layer)"
    >
      <button type="button" :aria-current="layer === selected" @click="emit('select', layer)">
        <strong aria-hidden="true">{{ layer }}</strong>
        <span v-if="!lines" class="visually-hidden">{{ t('animation.layer', { layer }) }}</span>
        <DotDisplay
          v-if="lines"
          class="picture"
          :frame
          :label="t(isWelcome ? 'animation.welcomeLayer' : 'animation.layer', { layer })"
          :data-testid="`layer-${layer}`"
        />
        <span v-else class="picture empty muted small">{{ t('animation.emptyLayer') }}</span>
      </button>
      <label>
        <input
          type="checkbox"
          :checked="plays"
          :aria-label="t('animation.layerPlays', { layer })"
          @change="emit('plays', layer, !plays)"
        />
        <span class="muted" aria-hidden="true">{{ t('animation.plays') }}</span>
      </label>
    </li>
  </ol>
</template>

<style scoped>
ol {
  padding: 0;
}
li {
  display: flex;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.selected {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.faulty {
  border-color: var(--danger);
}
button {
  display: flex;
  flex: 1;
  gap: 8px;
  align-items: center;
  min-width: 0;
  padding: 6px 0 6px 10px;
  border: 0;
  border-radius: inherit;
  background: none;
  cursor: pointer;
}
.picture {
  flex: 1;
}
.empty {
  display: grid;
  place-items: center;
  height: 46px;
  border: 1px dashed var(--control-border);
  border-radius: 6px;
}
label {
  display: flex;
  flex-direction: column;
  gap: 2px;
  align-items: center;
  justify-content: center;
  width: 56px;
  font-size: 11px;
  cursor: pointer;
}
</style>
