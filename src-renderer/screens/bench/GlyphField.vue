<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { TEST_GLYPH } from '../../../shared/traffic/command-form'
import { FULL_ROW, type Glyph } from '../../../shared/display/glyph'
import { toUserGlyph } from '../../../shared/profile/profile'
import { hexByte } from '../../../shared/support/hex'
import GlyphDots from '../../components/GlyphDots.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

/** Chooses the dots for a command: a test pattern, or a character drawn in the profile. */
const emit = defineEmits<{ pick: [dots: Glyph] }>()
const editor = useProfile()
const index = ref(0)

const shapes = computed(() => [
  { label: t('console.testPattern'), dots: TEST_GLYPH },
  { label: t('case.allOn'), dots: new Array<number>(editor.dialect.model.glyphHeight).fill(FULL_ROW) },
  ...(editor.profile.glyphs ?? [])
    .map(toUserGlyph)
    .map(({ code, char = '', dots }) => ({ label: `${hexByte(code)} ${char}`, dots })),
])
const dots = computed(() => shapes.value[index.value]?.dots ?? TEST_GLYPH)
watch(dots, (next) => emit('pick', next))
</script>

<template>
  <div class="glyph">
    <SelectField
      v-model="index"
      :label="t('console.dots')"
      :choices="shapes.map(({ label }, value) => ({ label, value }))"
    />
    <GlyphDots :dots :pitch="5" />
  </div>
</template>

<style scoped>
.glyph {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 8px;
  align-items: end;
}
</style>
