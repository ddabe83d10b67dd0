<script setup lang="ts">
import { computed } from 'vue'
import { toUserGlyph } from '../../../shared/profile/profile'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import GlyphDots from '../GlyphDots.vue'

defineEmits<{ pick: [char: string] }>()
const editor = useProfile()
const defined = computed(() => editor.profile.glyphs)
const glyphs = computed(() =>
  (defined.value ?? []).map(toUserGlyph).flatMap(({ char, dots }) => (char ? { char, dots } : [])),
)
</script>

<template>
  <div v-if="glyphs.length > 0" class="row" role="group" :aria-label="t('editor.insert')">
    <span class="label" aria-hidden="true">{{ t('editor.insert') }}</span>
    <button
      v-for="{ char, dots } in glyphs"
      :key="char"
      type="button"
      class="button icon"
      :aria-label="t('editor.insertGlyph', { char })"
      :title="t('editor.insertGlyph', { char })"
      @click="$emit('pick', char)"
    >
      <GlyphDots :dots />
    </button>
  </div>
</template>
