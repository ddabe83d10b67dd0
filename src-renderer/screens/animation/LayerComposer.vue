<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { rehearseLayer } from '../../../shared/planner/preview'
import { changeLayer, layerSlots, moveLayer } from '../../../shared/profile/layers'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { showInPreview, type Preview } from '../../stores/preview'
import { useProblemFinder } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import LayerEditor from './LayerEditor.vue'
import LayerFilmstrip from './LayerFilmstrip.vue'
import PaceControl from './PaceControl.vue'

/** `playback` has the large display while the player is in use. */
const props = defineProps<{ playback?: Preview }>()
const emit = defineEmits<{ touched: [] }>()
const editor = useProfile()
const device = useDevice()
const plan = usePlan()
const finder = useProblemFinder()
const selected = ref(layerSlots(editor.profile).find(({ lines }) => lines)?.layer ?? 1)

const slots = computed(() =>
  layerSlots(editor.profile).map((slot) => ({
    ...slot,
    frame: rehearseLayer(editor.profile, slot.layer, editor.values, device.context).frame(),
    faulty: plan.content.problems.some(
      ({ place }) => place?.layer === slot.layer || (slot.isWelcome && place?.section === 'welcome'),
    ),
  })),
)
const current = computed(() => slots.value[selected.value - 1] ?? slots.value[0])

function select(layer: number): void {
  selected.value = layer
  emit('touched')
}

function move(from: number, to: number): void {
  editor.replace(moveLayer(editor.profile, from, to))
  select(to)
}

watchEffect(() => (selected.value = finder.sought?.problem.place?.layer ?? selected.value))
showInPreview(
  () =>
    props.playback ??
    (current.value && {
      frame: current.value.frame,
      caption: msg('animation.layerCaption', { layer: current.value.layer }),
    }),
)
</script>

<template>
  <div v-if="current" class="composer">
    <LayerFilmstrip
      :slots
      :selected="current.layer"
      @select="select"
      @move="move"
      @plays="(layer, plays) => editor.replace(changeLayer(editor.profile, layer, { plays }))"
    />
    <LayerEditor
      :content="current"
      :count="slots.length"
      @select="select"
      @move="move"
      @typed="emit('touched')"
    >
      <PaceControl />
    </LayerEditor>
  </div>
</template>

<style scoped>
.composer {
  display: grid;
  grid-template-columns: minmax(300px, 5fr) 6fr;
  gap: 14px;
  align-items: start;
}
</style>
