<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  NOTATIONS,
  commandListing,
  printListing,
  shapeListing,
  uploadSteps,
  type Notation,
} from '../../../shared/characters/export-shapes'
import { BYTE_LAYOUTS } from '../../../shared/characters/import-shapes'
import type { GlyphLayout } from '../../../shared/display/glyph-packing'
import { msg } from '../../../shared/support/messages/message'
import { anyStored } from '../../../shared/planner/plan'
import { copyText } from '../../clipboard'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { saveFile } from '../../ipc/files'
import { useProfile } from '../../stores/profile'
import { useWorkshop } from './workshop'

const emit = defineEmits<{ close: [] }>()
const editor = useProfile()
const workshop = useWorkshop()
const onlyOpen = ref(false)
const form = ref<GlyphLayout | 'command'>('command')
const notation = ref<Notation>('hex')
const keep = ref(false)
const copiedText = ref<string>()

const scopes = computed(() => [
  { value: false, label: t('export.all') },
  ...(workshop.glyph ? [{ value: true, label: t('export.one') }] : []),
])
const forms = computed(() =>
  (['command', ...BYTE_LAYOUTS] as const).map((value) => ({ value, label: t(`shapes.layout.${value}`) })),
)
const notations = computed(() => NOTATIONS.map((value) => ({ value, label: t(`export.notation.${value}`) })))

const glyphs = computed(() =>
  workshop.work.plan.glyphs.filter(({ code }) => !onlyOpen.value || code === workshop.glyph?.code),
)
const steps = computed(() => uploadSteps(editor.dialect, glyphs.value, keep.value))
const listing = computed(() => {
  const lines =
    form.value === 'command'
      ? commandListing(steps.value, glyphs.value)
      : shapeListing(glyphs.value, form.value)
  return printListing(lines, notation.value, t)
})
const warnings = computed(() => {
  if (form.value === 'command') return anyStored(steps.value) ? [msg('export.wears')] : []
  return form.value !== 'rows' && glyphs.value.some(({ dots }) => dots[7]) ? [msg('export.losesRow')] : []
})

function copy(): void {
  if (copyText(listing.value)) copiedText.value = listing.value
}

async function saveBytes(): Promise<void> {
  await saveFile('characters.bin', Uint8Array.from(steps.value.flatMap(({ bytes }) => [...bytes])))
}
</script>

<template>
  <AppDialog :title="t('export.title')" wide @close="emit('close')">
    <div class="fields">
      <SelectField v-model="onlyOpen" :label="t('export.scope')" :choices="scopes" />
      <SelectField v-model="form" :label="t('shapes.layout')" :choices="forms" />
      <SelectField v-model="notation" :label="t('export.notation')" :choices="notations" />
    </div>
    <label v-if="form === 'command' && editor.can.glyphsKept === 'by-command'" class="check">
      <input v-model="keep" type="checkbox" />{{ t('export.keep') }}
    </label>
    <label class="field">
      <span class="label">
        {{ t('export.listing', { model: editor.dialect.model.name, set: editor.dialect.set.name }) }}
      </span>
      <textarea class="input" rows="9" readonly :value="listing" />
    </label>
    <MessageCallout tone="warning" :messages="warnings" />
    <template #actions>
      <p class="muted small" role="status">{{ copiedText === listing ? t('export.copied') : '' }}</p>
      <button v-if="form === 'command'" type="button" class="button" @click="saveBytes">
        {{ t('export.saveBytes') }}
      </button>
      <button type="button" class="button" @click="saveFile('characters.txt', listing)">
        {{ t('export.saveText') }}
      </button>
      <button type="button" class="button primary" autofocus @click="copy">{{ t('export.copy') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
textarea {
  font: 12.5px/1.6 var(--mono);
  resize: vertical;
}
</style>
