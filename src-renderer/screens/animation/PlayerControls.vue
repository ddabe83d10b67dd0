<script setup lang="ts">
import { Pause, Play, StepForward } from '@lucide/vue'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'

defineProps<{ available: boolean }>()
defineEmits<{ step: [] }>()
const playing = defineModel<boolean>('playing', { required: true })
const editor = useProfile()
const plan = usePlan()
const writer = useWriter()
</script>

<template>
  <div class="row spread">
    <div class="row" role="group" :aria-label="t('preview.title')">
      <button type="button" class="button" :disabled="!available" @click="playing = !playing">
        <component :is="playing ? Pause : Play" aria-hidden="true" />{{
          t(playing ? 'animation.pause' : 'animation.play')
        }}
      </button>
      <button type="button" class="button" :disabled="!available" @click="$emit('step')">
        <StepForward aria-hidden="true" />{{ t('animation.step') }}
      </button>
    </div>
    <div class="row" role="group" :aria-label="t('menu.display')">
      <button
        type="button"
        class="button"
        :disabled="!available"
        @click="writer.request(plan.jobFor('play'))"
      >
        {{ t('animation.start') }}
      </button>
      <button type="button" class="button" @click="writer.request({ kind: 'stop', target: editor.target })">
        {{ t('animation.stop') }}
      </button>
    </div>
  </div>
</template>
