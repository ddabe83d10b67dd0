<script setup lang="ts">
import { CaseSensitive, ClipboardPaste, Copy, Trash2 } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import { reshapeGlyph } from '../../../shared/characters/profile-glyphs'
import { specimenFrame } from '../../../shared/characters/specimen'
import { msg } from '../../../shared/support/messages/message'
import { rehearseMessage } from '../../../shared/planner/preview'
import { messageKeyOf } from '../../../shared/profile/edits'
import AppCard from '../../components/AppCard.vue'
import IconButton from '../../components/IconButton.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { showInPreview, type Preview } from '../../stores/preview'
import { useProfile } from '../../stores/profile'
import BuiltInDialog from './BuiltInDialog.vue'
import GlassStrip from '../../components/GlassStrip.vue'
import GlyphFields from './GlyphFields.vue'
import PixelGrid from './PixelGrid.vue'
import RemoveDialog from './RemoveDialog.vue'
import { glyphName } from './code-words'
import { useShapeClipboard } from './shape-clipboard'
import { TOOLS, toolFor } from './tools'
import { useWorkshop } from './workshop'

/** Seven dots at this pitch are 9 mm high on a screen of 96 pixels an inch. */
const REAL_PITCH = 5
const SPECIMEN_CELLS = 5

const emit = defineEmits<{ pasted: [text: string] }>()
const editor = useProfile()
const device = useDevice()
const workshop = useWorkshop()
const grid = useTemplateRef('grid')
const dialog = ref<'builtIn' | 'remove'>()
const { copy } = useShapeClipboard((text) => emit('pasted', text))

const specimen = computed(() => specimenFrame(editor.target, workshop.dots))
const preview = computed((): Preview => {
  const char = workshop.glyph?.char
  const message = editor.profile[messageKeyOf(editor.profile)]
  if (!char || !message?.some((line) => line.includes(char)))
    return { frame: specimen.value, caption: msg('grid.specimen') }
  const profile = reshapeGlyph(editor.profile, workshop.index, workshop.dots)
  return {
    frame: rehearseMessage(profile, editor.values, device.context).frame(),
    caption: msg('grid.inMessage'),
  }
})
showInPreview(() => preview.value)

function onKey(event: KeyboardEvent): void {
  const tool = toolFor(event)
  if (!tool) return
  event.preventDefault()
  workshop.draw(tool.apply(workshop.dots))
}

defineExpose({ focus: () => grid.value?.focus() })
</script>

<template>
  <AppCard :title="t(workshop.glyph ? glyphName(workshop.glyph) : 'grid.first')">
    <div class="editor">
      <PixelGrid ref="grid" @keydown="onKey" />
      <div class="side">
        <div class="tools" role="group" :aria-label="t('grid.tools')" @keydown="onKey">
          <IconButton
            v-for="{ label, icon, keys, apply } in TOOLS"
            :key="label"
            :icon
            :label="t(label)"
            :aria-keyshortcuts="keys"
            @click="workshop.draw(apply(workshop.dots))"
          />
          <IconButton :icon="Copy" :label="t('grid.copy')" @click="copy" />
          <IconButton
            :icon="ClipboardPaste"
            :label="t('grid.paste')"
            :disabled="!workshop.copied"
            @click="workshop.copied && workshop.draw(workshop.copied)"
          />
          <IconButton :icon="CaseSensitive" :label="t('builtIn.title')" @click="dialog = 'builtIn'" />
          <IconButton
            class="danger"
            :icon="Trash2"
            :label="t('remove.open')"
            :disabled="!workshop.glyph"
            @click="dialog = 'remove'"
          />
        </div>
        <div class="row">
          <GlassStrip
            :shapes="specimen.dots.slice(0, SPECIMEN_CELLS)"
            :pitch="REAL_PITCH"
            :label="t('grid.realSize')"
          />
          <span class="size muted small" aria-hidden="true">{{ t('grid.realSize') }}</span>
        </div>
        <GlyphFields v-if="workshop.glyph" :glyph="workshop.glyph" />
        <p v-else class="muted small">{{ t('grid.firstHint') }}</p>
      </div>
    </div>
    <p class="keys muted">{{ t('grid.keys') }}</p>
    <BuiltInDialog v-if="dialog === 'builtIn'" @close="dialog = undefined" />
    <RemoveDialog
      v-if="dialog === 'remove' && workshop.glyph"
      :glyph="workshop.glyph"
      @close="dialog = undefined"
    />
  </AppCard>
</template>

<style scoped>
.editor {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
  align-items: start;
}
.side {
  display: flex;
  flex: 1 1 250px;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
}
.tools {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  gap: 4px;
}
.tools .button {
  width: auto;
  border-color: var(--border);
}
.size {
  flex: 1 1 0;
}
.keys {
  margin-top: -4px;
  font-size: 12px;
}
</style>
