<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { nameOf } from '../../../shared/characters/glyph-names'
import { addGlyphs } from '../../../shared/characters/profile-glyphs'
import { starterLibrary, type StarterGlyph } from '../../../shared/characters/starter-library'
import { unique } from '../../../shared/support/collections'
import { t } from '../../i18n'
import AddDialog from './AddDialog.vue'
import TileGrid from './TileGrid.vue'
import { attempt } from '../../attempt'
import type { Tile } from './tile'
import { useWorkshop } from './workshop'

const workshop = useWorkshop()
const chosen = shallowRef<readonly StarterGlyph[]>([])

const shelves = unique(starterLibrary.map(({ group }) => group)).map((group) => ({
  group,
  glyphs: starterLibrary.filter((glyph) => glyph.group === group),
}))
const outcome = computed(() =>
  attempt(() =>
    addGlyphs(
      workshop.work,
      chosen.value.map(({ char, rows }) => ({ char, dots: rows })),
    ),
  ),
)

function toTile(glyph: StarterGlyph): Tile {
  const { char, rows } = glyph
  const isOwned = workshop.glyphs.some((own) => nameOf(own) === char)
  return {
    label: isOwned ? t('library.owned', { char }) : char,
    kind: isOwned ? 'owned' : undefined,
    dots: rows,
    selected: chosen.value.includes(glyph),
  }
}

function toggle(glyph: StarterGlyph | undefined): void {
  const others = chosen.value.filter((other) => other !== glyph)
  chosen.value = glyph && !chosen.value.includes(glyph) ? [...others, glyph] : others
}
</script>

<template>
  <AddDialog :title="t('library.title')" :outcome>
    <p class="muted">{{ t('library.hint') }}</p>
    <div v-for="({ group, glyphs }, shelf) in shelves" :key="group" class="stack tight">
      <h3>{{ t(`library.${group}`) }}</h3>
      <TileGrid
        :label="t(`library.${group}`)"
        :tiles="glyphs.map(toTile)"
        multiple
        :autofocus="shelf === 0 || undefined"
        @pick="toggle(glyphs[$event])"
      />
    </div>
  </AddDialog>
</template>

<style scoped>
:deep(.owned) {
  --tile-ink: var(--control-border);
  border-style: dashed;
}
</style>
