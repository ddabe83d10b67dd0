<script setup lang="ts">
import { computed, ref } from 'vue'
import { BYTE_LAYOUTS, importShapes } from '../../../shared/characters/import-shapes'
import type { GlyphLayout } from '../../../shared/display/glyph-packing'
import { addGlyphs } from '../../../shared/characters/profile-glyphs'
import { withHeight } from '../../../shared/display/glyph'
import { isBlank } from '../../../shared/characters/transforms'
import { msg } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import AddDialog from './AddDialog.vue'
import GlassStrip from '../../components/GlassStrip.vue'
import { attempt } from '../../attempt'
import { useWorkshop } from './workshop'

const EXAMPLES =
  '14 3E 55 41 22\nbyte heart[8] = { B00000, B01010, B11111, … };\n1Bh 43h 03h 1Eh 11h 11h 1Eh …'
const MOST_SHOWN = 60

const props = defineProps<{ pasted?: string }>()
const editor = useProfile()
const workshop = useWorkshop()
const text = ref(props.pasted ?? '')
const layout = ref<GlyphLayout>()

const layouts = computed(() => [
  { value: undefined, label: t('shapes.layout.auto') },
  ...BYTE_LAYOUTS.map((value) => ({ value, label: t(`shapes.layout.${value}`) })),
])
const reading = computed(() =>
  attempt(() => (text.value.trim() ? importShapes(text.value, editor.target, layout.value) : undefined)),
)
const found = computed(() => reading.value.value)
const outcome = computed(() => {
  const shapes = found.value?.shapes
  return shapes ? attempt(() => addGlyphs(workshop.work, shapes)) : { refused: reading.value.refused }
})
const losesRow = computed(() => found.value?.shapes.some(({ dots }) => !isBlank(dots.slice(workshop.height))))
</script>

<template>
  <AddDialog :title="t('shapes.title')" :outcome>
    <label class="field">
      <span class="label">{{ t('shapes.text') }}</span>
      <textarea
        v-model="text"
        class="input mono"
        rows="6"
        spellcheck="false"
        :placeholder="EXAMPLES"
        autofocus
      />
    </label>
    <SelectField v-model="layout" :label="t('shapes.layout')" :choices="layouts" />
    <template v-if="found">
      <GlassStrip
        :shapes="found.shapes.slice(0, MOST_SHOWN).map(({ dots }) => withHeight(dots, workshop.height))"
        :label="t('shapes.found', { count: found.shapes.length })"
      />
      <p class="muted small" role="status">
        {{
          t('shapes.readAs', { how: msg(`shapes.layout.${found.readAs}`), decimal: String(found.decimal) })
        }}
      </p>
      <MessageCallout v-if="losesRow" tone="warning" :messages="[msg('shapes.losesRow')]" />
    </template>
  </AddDialog>
</template>

<style scoped>
textarea {
  font-family: var(--mono);
  resize: vertical;
}
</style>
