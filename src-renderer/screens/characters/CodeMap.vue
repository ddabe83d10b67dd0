<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { fontGlyph } from '../../../shared/display/font/font'
import { CODE_STATES, type MappedCode } from '../../../shared/characters/code-map'
import { withHeight } from '../../../shared/display/glyph'
import { mergeGlyphs, withDeletion } from '../../../shared/characters/profile-glyphs'
import { msg } from '../../../shared/support/messages/message'
import AppCard from '../../components/AppCard.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import TileGrid from './TileGrid.vue'
import { codeName, describeCode, whatIsHidden } from './code-words'
import type { Tile } from './tile'
import { useWorkshop } from './workshop'

/** As code tables are printed. */
const MAP_COLUMNS = 16

const emit = defineEmits<{ edit: [] }>()
const editor = useProfile()
const workshop = useWorkshop()
const cursor = ref(0)

const entry = computed(() => workshop.codes[cursor.value])
const tiles = computed(() =>
  workshop.codes.map((mapped): Tile => ({
    label: t(describeCode(mapped)),
    dots: withHeight(mapped.glyph?.dots ?? fontGlyph(mapped.builtIn ?? ' ') ?? [], workshop.height),
    kind: mapped.clashes ? 'clashes' : mapped.state,
  })),
)
const legend = computed(() =>
  CODE_STATES.filter((state) => workshop.codes.some((code) => code.state === state)),
)

function edit({ code, state, glyph }: MappedCode): void {
  if (state === 'defined') workshop.index = workshop.glyphs.findIndex((own) => own.code === code)
  else workshop.adopt(mergeGlyphs(workshop.work, [glyph ?? { code, dots: withHeight([], workshop.height) }]))
  emit('edit')
}

watch(
  () => workshop.codes.findIndex(({ code }) => code === workshop.glyph?.code),
  (index) => (cursor.value = Math.max(index, 0)),
  { immediate: true },
)
watch(
  () => workshop.codes.length,
  (count) => (cursor.value = Math.min(cursor.value, count - 1)),
)
</script>

<template>
  <AppCard :title="t('codes.title')" :hint="t('codes.hint')">
    <div class="map">
      <TileGrid
        v-model="cursor"
        class="codes"
        :style="{ '--columns': Math.min(tiles.length, MAP_COLUMNS) }"
        :label="t('codes.title')"
        :tiles
        dense
      />
      <div v-if="entry" class="details stack">
        <div>
          <h3>{{ t('codes.heading', { code: codeName(entry.code) }) }}</h3>
          <p>
            {{ t('codes.detail', { state: msg(`codes.state.${entry.state}`), hides: whatIsHidden(entry) }) }}
          </p>
        </div>
        <MessageCallout
          v-if="entry.clashes || entry.state === 'needed'"
          tone="warning"
          :messages="[msg(entry.clashes ? 'codes.clash' : 'codes.wouldClash')]"
        />
        <div class="stack tight">
          <button type="button" class="button" @click="edit(entry)">
            {{ t(entry.glyph ? 'codes.edit' : 'codes.create') }}
          </button>
          <button
            v-if="workshop.glyph && workshop.glyph.code !== entry.code"
            type="button"
            class="button"
            @click="workshop.move(entry.code)"
          >
            {{ t('codes.move', { char: workshop.glyph.char ?? workshop.glyph.code }) }}
          </button>
          <label
            v-if="editor.can.deletesGlyphs && entry.state !== 'defined' && entry.state !== 'drawn'"
            class="check"
          >
            <input
              type="checkbox"
              :checked="entry.state === 'deleted'"
              @change="editor.replace(withDeletion(editor.profile, entry.code, entry.state !== 'deleted'))"
            />
            {{ t('remove.fromDisplay') }}
          </label>
        </div>
        <ul class="legend small muted" :aria-label="t('codes.legend')">
          <li v-for="state in legend" :key="state"><i :class="state" />{{ t(`codes.state.${state}`) }}</li>
        </ul>
      </div>
    </div>
  </AppCard>
</template>

<style scoped>
.map {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
  align-items: start;
}
.codes {
  flex: 3 1 531px;
}
.details {
  position: sticky;
  top: 8px;
  flex: 1 1 200px;
}
.legend {
  padding: 0;
  list-style: none;
}
.legend li {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-top: 4px;
}
.legend i {
  flex: none;
  width: 16px;
  height: 16px;
  border: 1px solid var(--tile-border, var(--border));
  border-radius: 4px;
  background: var(--tile-ground, none);
}
.map :deep(.free) {
  --tile-ink: var(--control-border);
  --tile-ground: var(--surface);
}
.map :deep(.needed) {
  --tile-ground: var(--sunken);
  --tile-border: var(--control-border);
}
.map :deep(.defined) {
  --tile-ink: var(--on-accent);
  --tile-ground: var(--accent);
}
.map :deep(.drawn) {
  --tile-ink: var(--accent);
  --tile-ground: var(--accent-soft);
  --tile-border: var(--accent);
}
.map :deep(.stored) {
  --tile-ink: var(--warning);
  --tile-ground: var(--warning-soft);
  --tile-border: var(--warning);
}
.map :deep(.deleted) {
  --tile-ink: var(--danger);
  --tile-ground: var(--danger-soft);
  --tile-border: var(--danger);
  border-style: dashed;
}
.map :deep(.clashes) {
  --tile-ink: var(--surface);
  --tile-ground: var(--danger);
}
.map :deep([aria-selected='true']) {
  box-shadow: 0 0 0 2px var(--text);
}
</style>
