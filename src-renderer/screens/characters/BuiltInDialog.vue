<script setup lang="ts">
import { computed, ref } from 'vue'
import { fontCharacters, fontGlyph } from '../../../shared/display/font/font'
import { msg } from '../../../shared/support/messages/message'
import { unique } from '../../../shared/support/collections'
import { toCells } from '../../../shared/display/text/normalise'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import TileGrid from './TileGrid.vue'
import type { Tile } from './tile'
import { useWorkshop } from './workshop'

const emit = defineEmits<{ close: [] }>()
const workshop = useWorkshop()
const search = ref('')
const cursor = ref(0)

const tiles = computed(() =>
  unique(search.value.trim() ? toCells(search.value) : fontCharacters()).flatMap((char): Tile[] => {
    const dots = char.trim() && fontGlyph(char)
    return dots ? [{ label: char, dots }] : []
  }),
)

function pick(index: number): void {
  const tile = tiles.value[index]
  if (!tile) return
  emit('close')
  workshop.draw(tile.dots)
}
</script>

<template>
  <AppDialog :title="t('builtIn.title')" wide @close="emit('close')">
    <label class="field">
      <span class="label">{{ t('builtIn.search') }}</span>
      <input
        v-model="search"
        class="input"
        type="search"
        autofocus
        @input="cursor = 0"
        @keydown.enter.prevent="pick(0)"
      />
    </label>
    <TileGrid v-if="tiles.length > 0" v-model="cursor" :label="t('builtIn.list')" :tiles dense @pick="pick" />
    <MessageCallout v-else :messages="[msg('builtIn.none')]" />
  </AppDialog>
</template>
