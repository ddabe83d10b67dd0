<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import { layerSlots, moveConflictingLayer } from '../../../shared/profile/layers'
import type { Profile } from '../../../shared/profile/profile'
import { problemsOfKind, warningsAbout } from '../../../shared/planner/plan'
import LackingFeature from '../../components/LackingFeature.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import AlignmentControl from '../../components/text/AlignmentControl.vue'
import PlaceholderValues from '../../components/text/PlaceholderValues.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { showInPreview } from '../../stores/preview'
import { useProblemFinder, whenSought } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import EffectCards from './EffectCards.vue'
import LayerComposer from './LayerComposer.vue'
import PlayerControls from './PlayerControls.vue'
import { usePlayer } from './player'

const editor = useProfile()
const plan = usePlan()
const device = useDevice()
const finder = useProblemFinder()
const player = usePlayer()
const { available, playing, preview } = player
const hasEffects = editor.can.marqueeLength > 0 || editor.can.blink !== 'none'
const hasLayers = editor.can.layers > 0 || editor.profile.layers !== undefined
const part = ref(hasEffects && !hasLayers ? 'effects' : 'layers')
const parts = computed(() =>
  (['layers', 'effects'] as const).map((value) => ({ value, label: t(`animation.${value}`) })),
)

const ownProblems = computed(() =>
  plan.content.problems.filter(({ kind, feature }) => kind === 'motion' || feature === 'animation'),
)
const conflict = computed(() => problemsOfKind(plan.content, 'layer-conflict')[0])
const conflictCallout = useTemplateRef('conflictCallout')
const layersOf = (profile: Profile): string => JSON.stringify(layerSlots(profile).map(({ lines }) => lines))
const notes = computed(() => {
  const sent = device.history.find(({ status, profile }) => status === 'sent' && profile?.layers)?.profile
  const unwritten = editor.profile.animation && (!sent || layersOf(sent) !== layersOf(editor.profile))
  return [...(unwritten ? [msg('animation.writeFirst')] : []), ...warningsAbout(plan.content, 'motion')]
})

watchEffect(() => (part.value = (finder.sought?.screen === 'animation' && finder.sought.part) || part.value))
whenSought(
  () => problemsOfKind(plan.content, 'layer-conflict'),
  () => conflictCallout.value?.$el,
)
watch(part, player.rewind)
showInPreview(() => preview.value)
</script>

<template>
  <div class="animation stack">
    <div class="row spread">
      <SegmentedControl v-model="part" :label="t('screen.animation')" :choices="parts" />
      <AlignmentControl v-if="part === 'layers' && editor.can.layers > 0" />
    </div>
    <PlayerControls
      v-if="editor.can.layers > 0 || available"
      v-model:playing="playing"
      :available
      @step="player.step"
    />
    <MessageCallout v-if="conflict" ref="conflictCallout" tone="error" :messages="[conflict.message]">
      <template #actions>
        <button
          type="button"
          class="button compact"
          @click="editor.replace(moveConflictingLayer(editor.profile))"
        >
          {{ t('animation.moveConflict') }}
        </button>
      </template>
    </MessageCallout>
    <ProblemList :problems="ownProblems" />
    <EffectCards v-if="part === 'effects'" />
    <LackingFeature v-else-if="editor.can.layers === 0" feature="layers" />
    <LayerComposer v-else :playback="preview" @touched="player.rewind" />
    <MessageCallout :messages="notes" />
    <PlaceholderValues />
  </div>
</template>

<style scoped>
.animation {
  gap: 8px;
}
</style>
