<script setup lang="ts">
import { computed, ref, watch } from 'vue'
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
import { useProfile } from '../../stores/profile'
import EffectCards from './EffectCards.vue'
import LayerComposer from './LayerComposer.vue'
import PlayerControls from './PlayerControls.vue'
import { usePlayer } from './player'

const [editor, plan, device] = [useProfile(), usePlan(), useDevice()]
const player = usePlayer()
const { available, playing, preview } = player
const hasEffects = editor.can.marqueeLength > 0 || editor.can.blink !== 'none'
const hasLayers = editor.can.layers > 0 || editor.profile.layers !== undefined
const part = ref(hasEffects && !hasLayers ? 'effects' : 'layers')
const parts = computed(() =>
  (['layers', 'effects'] as const).map((value) => ({ value, label: t(`animation.${value}`) })),
)

const ownProblems = computed(() => problemsOfKind(plan.content, 'motion', 'layer-conflict'))
const conflict = computed(() => ownProblems.value.find(({ kind }) => kind === 'layer-conflict'))
const layersOf = (profile: Profile): string => JSON.stringify(layerSlots(profile).map(({ lines }) => lines))
const notes = computed(() => {
  const sent = device.history.find(({ status, profile }) => status === 'sent' && profile?.layers)?.profile
  const unwritten = editor.profile.animation && (!sent || layersOf(sent) !== layersOf(editor.profile))
  return [...(unwritten ? [msg('animation.writeFirst')] : []), ...warningsAbout(plan.content, 'motion')]
})

watch(part, player.rewind)
showInPreview(() => preview.value)
</script>

<template>
  <div class="stack">
    <div class="row spread">
      <SegmentedControl v-model="part" :label="t('screen.animation')" :choices="parts" />
      <AlignmentControl v-if="part === 'layers' && editor.can.layers > 0" />
    </div>
    <MessageCallout v-if="conflict" tone="error" :messages="[conflict.message]">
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
    <ProblemList :problems="ownProblems.filter((problem) => problem !== conflict)" />
    <EffectCards v-if="part === 'effects'" />
    <LackingFeature v-else-if="editor.can.layers === 0" feature="layers" />
    <LayerComposer v-else :playback="preview" @touched="player.rewind" />
    <PlayerControls
      v-if="editor.can.layers > 0 || available"
      v-model:playing="playing"
      :available
      @step="player.step"
    />
    <MessageCallout :messages="notes" />
    <PlaceholderValues />
  </div>
</template>
