<script setup lang="ts">
import { ref } from 'vue'
import type { UserGlyph } from '../../../shared/display/glyph'
import { whyLacking } from '../../../shared/models/features'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import GlassStrip from '../../components/GlassStrip.vue'
import { glyphName } from './code-words'
import { useWorkshop } from './workshop'

const props = defineProps<{ glyph: UserGlyph }>()
const emit = defineEmits<{ close: [] }>()
const editor = useProfile()
const workshop = useWorkshop()
const fromText = ref(true)
const fromDisplay = ref(editor.can.deletesGlyphs && workshop.isStored(props.glyph.code))

function remove(): void {
  workshop.remove({ fromText: fromText.value, fromDisplay: fromDisplay.value })
  emit('close')
}
</script>

<template>
  <AppDialog :title="t('remove.title')" @close="emit('close')">
    <GlassStrip :shapes="[glyph.dots]" :label="t(glyphName(glyph))" />
    <div class="stack tight">
      <label v-if="workshop.uses > 0" class="check">
        <input v-model="fromText" type="checkbox" />
        {{ t('remove.fromText', { count: workshop.uses, char: glyph.char ?? '' }) }}
      </label>
      <label v-if="editor.can.deletesGlyphs" class="check">
        <input v-model="fromDisplay" type="checkbox" />{{ t('remove.fromDisplay') }}
      </label>
      <MessageCallout v-else :messages="[whyLacking(editor.dialect, 'deleteGlyphs')]" />
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t('common.cancel') }}</button>
      <button type="button" class="button danger" autofocus @click="remove">{{ t('remove.confirm') }}</button>
    </template>
  </AppDialog>
</template>
