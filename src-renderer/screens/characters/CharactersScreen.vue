<script setup lang="ts">
import { Binary, ImagePlus, LibraryBig, Plus } from '@lucide/vue'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { msg } from '../../../shared/support/messages/message'
import type { PickedFile } from '../../../shared/ipc/call'
import { hasFeature } from '../../../shared/models/features'
import { warningsAbout } from '../../../shared/planner/plan'
import AppCard from '../../components/AppCard.vue'
import LackingFeature from '../../components/LackingFeature.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { pickFile, readPicked } from '../../ipc/files'
import { onFileDropped } from '../../stores/dropped-files'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import BytesDialog from './BytesDialog.vue'
import CodeMap from './CodeMap.vue'
import DisplayCard from './DisplayCard.vue'
import GlyphEditor from './GlyphEditor.vue'
import GlyphNotes from './GlyphNotes.vue'
import LibraryDialog from './LibraryDialog.vue'
import PictureDialog from './PictureDialog.vue'
import TileGrid from './TileGrid.vue'
import { glyphName } from './code-words'
import { decodePicture, type DecodedPicture } from './decode-picture'
import type { Tile } from './tile'
import { useWorkshop } from './workshop'

type Source =
  | { readonly name: 'library' }
  | { readonly name: 'bytes'; readonly pasted?: string }
  | { readonly name: 'picture'; readonly picture: DecodedPicture }

const editor = useProfile()
const plan = usePlan()
const workshop = useWorkshop()
const glyphEditor = useTemplateRef('glyphEditor')
const source = shallowRef<Source>()

const tiles = computed(() =>
  workshop.glyphs.map((glyph): Tile => ({
    label: t(glyphName(glyph)),
    dots: glyph.dots,
    caption: glyph.char,
  })),
)
const keeping = computed(() =>
  msg(`characters.kept.${editor.can.glyphsKept}`, { model: editor.dialect.model.name }),
)
const setWarnings = computed(() =>
  plan.content.charset === 'user' ? warningsAbout(plan.content, 'charset') : [],
)

function addBlank(): void {
  workshop.add([{ dots: [] }])
  glyphEditor.value?.focus()
}

async function openPicture(file: PickedFile | undefined): Promise<void> {
  if (file) source.value = { name: 'picture', picture: await decodePicture(file) }
}

async function choosePicture(): Promise<void> {
  await openPicture(await pickFile('picture', 'image/*'))
}

onFileDropped('characters', async (file) => {
  source.value = undefined
  if (hasFeature(editor.writeDialect, 'glyphs')) await openPicture(await readPicked('picture', file))
})
</script>

<template>
  <AppCard v-if="!hasFeature(editor.writeDialect, 'glyphs')" :title="t('characters.title')">
    <LackingFeature feature="glyphs" />
  </AppCard>
  <div v-else class="stack">
    <GlyphNotes />
    <div class="desk">
      <AppCard class="shelf" :title="t('characters.title')">
        <template #aside>
          <span class="badge" :title="t('characters.room', { count: 0, free: workshop.free.length })">{{
            t('characters.free', { count: workshop.free.length })
          }}</span>
        </template>
        <div class="sources">
          <button type="button" class="button" @click="addBlank">
            <Plus aria-hidden="true" />{{ t('characters.new') }}
          </button>
          <button type="button" class="button" @click="source = { name: 'library' }">
            <LibraryBig aria-hidden="true" />{{ t('library.open') }}
          </button>
          <button type="button" class="button" @click="choosePicture">
            <ImagePlus aria-hidden="true" />{{ t('picture.open') }}
          </button>
          <button type="button" class="button" @click="source = { name: 'bytes' }">
            <Binary aria-hidden="true" />{{ t('shapes.open') }}
          </button>
        </div>
        <TileGrid
          v-if="tiles.length > 0"
          v-model="workshop.index"
          class="list"
          :label="t('characters.title')"
          :tiles
        />
        <p v-else class="list muted small">{{ t('characters.empty') }}</p>
        <MessageCallout
          :tone="editor.can.glyphsKept === 'until-power-off' ? 'warning' : 'info'"
          :messages="[keeping]"
        />
      </AppCard>
      <GlyphEditor ref="glyphEditor" class="easel" @pasted="source = { name: 'bytes', pasted: $event }" />
    </div>
    <MessageCallout tone="warning" :messages="setWarnings" />
    <DisplayCard />
    <CodeMap @edit="glyphEditor?.focus()" />

    <LibraryDialog v-if="source?.name === 'library'" @close="source = undefined" />
    <BytesDialog v-if="source?.name === 'bytes'" :pasted="source.pasted" @close="source = undefined" />
    <PictureDialog v-if="source?.name === 'picture'" :picture="source.picture" @close="source = undefined" />
  </div>
</template>

<style scoped>
.desk {
  display: flex;
  flex-wrap: wrap;
  gap: 14px;
}
.shelf {
  flex: 1 1 250px;
}
.easel {
  flex: 2 1 510px;
}
.shelf :deep(.words) {
  flex-basis: 0;
}
.sources {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
.sources .button {
  gap: 6px;
  padding: 0 4px;
}
.list {
  flex: 1 1 0;
  min-height: 70px;
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
</style>
