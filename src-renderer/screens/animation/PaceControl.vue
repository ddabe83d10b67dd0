<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_PERIOD_MS } from '../../../shared/planner/serial/motion-steps'
import type { Profile } from '../../../shared/profile/profile'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import TimeField from './TimeField.vue'

const editor = useProfile()
const animation = computed(() => editor.profile.animation)
const effects = computed(() =>
  ([1, 2, 3] as const).map((value) => ({ value, label: t(`animation.effect${value}`) })),
)

function set(pace: Omit<NonNullable<Profile['animation']>, 'layers'>): void {
  if (animation.value) editor.edit({ animation: { layers: animation.value.layers, ...pace } }, 'pace')
}
</script>

<template>
  <p v-if="!animation" class="muted small">{{ t('animation.nonePlays') }}</p>
  <TimeField
    v-else-if="editor.can.animation === 'period'"
    :label="t('animation.period')"
    :choices="editor.dialect.choices('playWithPeriod', 'periodMs')"
    :model-value="animation.periodMs ?? DEFAULT_PERIOD_MS"
    @update:model-value="set({ periodMs: $event })"
  />
  <div v-else-if="editor.can.animation === 'effect'" class="field">
    <SegmentedControl
      :label="t('animation.effect')"
      :choices="effects"
      :model-value="animation.effect ?? 1"
      @update:model-value="set({ effect: $event })"
    />
    <p class="muted small">{{ t('animation.approximate') }}</p>
  </div>
  <p v-else class="muted small">{{ t('animation.still', { model: editor.dialect.model.name }) }}</p>
</template>
