<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { BLINK_MS } from '../../../shared/emulator/motion'
import AppCard from '../../components/AppCard.vue'
import LackingFeature from '../../components/LackingFeature.vue'
import GlyphPalette from '../../components/text/GlyphPalette.vue'
import LineEditor from '../../components/text/LineEditor.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import TimeField from './TimeField.vue'

const editor = useProfile()
const plan = usePlan()
const line = useTemplateRef('line')
const marquee = computed(() => editor.profile.marquee)
const marqueeProblems = computed(() =>
  plan.content.problems.filter(({ place }) => place?.section === 'marquee'),
)

function setText(text: string): void {
  editor.edit({ marquee: text ? { ...marquee.value, text } : undefined }, 'marquee')
}
</script>

<template>
  <div class="columns">
    <AppCard :title="t('animation.marquee')" :hint="t('animation.marqueeHint')">
      <LackingFeature v-if="editor.can.marqueeLength === 0" feature="marquee" />
      <template v-else>
        <LineEditor
          ref="line"
          :label="t('animation.marqueeText')"
          :width="editor.can.marqueeLength"
          :problems="marqueeProblems"
          :model-value="marquee?.text ?? ''"
          @update:model-value="setText"
        />
        <ProblemList :problems="marqueeProblems" @fixed="line?.focus()" />
        <GlyphPalette @pick="line?.insert($event)" />
        <label v-if="marquee && (editor.can.marqueeOnce || marquee.once)" class="check">
          <input
            type="checkbox"
            :checked="marquee.once"
            @change="editor.edit({ marquee: { text: marquee.text, once: !marquee.once || undefined } })"
          />
          {{ t('animation.once') }}
        </label>
      </template>
    </AppCard>
    <AppCard :title="t('animation.blink')" :hint="t('animation.blinkHint')">
      <LackingFeature v-if="editor.can.blink === 'none'" feature="blinkMs" />
      <template v-else>
        <label class="check">
          <input
            type="checkbox"
            :checked="editor.profile.blinkMs !== undefined"
            @change="editor.edit({ blinkMs: editor.profile.blinkMs === undefined ? BLINK_MS : undefined })"
          />
          {{ t('animation.blinkOn') }}
        </label>
        <TimeField
          v-if="editor.profile.blinkMs !== undefined && editor.can.blink === 'timed'"
          :label="t('animation.blinkInterval')"
          :choices="editor.writeDialect.choices('blink', 'intervalMs')"
          :model-value="editor.profile.blinkMs"
          @update:model-value="editor.edit({ blinkMs: $event }, 'blink')"
        />
      </template>
    </AppCard>
  </div>
</template>
