<script setup lang="ts">
import { computed, ref } from 'vue'
import { orientationAnswers } from '../../../shared/planner/tools/orientation'
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import ExportDialog from './ExportDialog.vue'
import OrientationDialog from './OrientationDialog.vue'
import ReadDialog from './ReadDialog.vue'
import { useWorkshop } from './workshop'

const editor = useProfile()
const workshop = useWorkshop()
const dialog = ref<'read' | 'orientation' | 'export'>()

const model = computed(() => editor.dialect.model.name)
const answers = computed(() => orientationAnswers(editor.target))
const isChecked = computed(() => {
  const { glyphTopBit, glyphWidthByte } = editor.profile.quirks ?? {}
  return glyphTopBit !== undefined || glyphWidthByte !== undefined
})
const orientation = computed(() => {
  const [manual] = answers.value
  if (!manual) return t('orientation.needless', { model: model.value })
  if (!isChecked.value) return t('orientation.unchecked')
  const { glyphTopBit, glyphWidthByte } = { ...manual.quirks, ...editor.profile.quirks }
  return t('orientation.set', {
    flipped: String(glyphTopBit !== manual.quirks.glyphTopBit),
    widthByte: String(glyphWidthByte),
  })
})

function forgetOrientation(): void {
  const pages = editor.profile.quirks?.pages
  editor.edit({ quirks: pages && { pages } })
}
</script>

<template>
  <AppCard :title="t('characters.display')">
    <div class="jobs">
      <div class="stack tight">
        <button type="button" class="button" :disabled="!editor.can.readsGlyphs" @click="dialog = 'read'">
          {{ t('read.title') }}
        </button>
        <p class="muted small">{{ editor.can.readsGlyphs ? t('read.hint') : t('read.never', { model }) }}</p>
      </div>
      <div class="stack tight">
        <button type="button" class="button" :disabled="answers.length === 0" @click="dialog = 'orientation'">
          {{ t('orientation.title') }}
        </button>
        <p class="muted small">{{ orientation }}</p>
        <button v-if="isChecked" type="button" class="button compact" @click="forgetOrientation">
          {{ t('orientation.reset') }}
        </button>
      </div>
      <div class="stack tight">
        <button
          type="button"
          class="button"
          :disabled="workshop.work.plan.glyphs.length === 0"
          @click="dialog = 'export'"
        >
          {{ t('export.title') }}
        </button>
        <p class="muted small">{{ t('export.hint') }}</p>
      </div>
    </div>
    <ReadDialog v-if="dialog === 'read'" @close="dialog = undefined" />
    <OrientationDialog v-if="dialog === 'orientation'" :answers @close="dialog = undefined" />
    <ExportDialog v-if="dialog === 'export'" @close="dialog = undefined" />
  </AppCard>
</template>

<style scoped>
.jobs {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 16px;
}
</style>
