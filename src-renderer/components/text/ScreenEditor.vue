<script setup lang="ts">
import { computed, ref } from 'vue'
import { BOTH_ROWS, COLUMNS, type Row } from '../../../shared/display/geometry'
import type { Place } from '../../../shared/planner/plan'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { steady } from '../../stores/steady'
import GlyphPalette from './GlyphPalette.vue'
import LineEditor from './LineEditor.vue'
import ProblemList from './ProblemList.vue'

/** The two lines of one screen of the open profile. `place` says which, so that its problems are found. */
const props = defineProps<{
  lines?: readonly string[]
  place: Omit<Place, 'row'>
  placeholders?: readonly string[]
}>()
const emit = defineEmits<{ change: [lines: string[]] }>()
const plan = usePlan()
const editors: Partial<Record<Row, InstanceType<typeof LineEditor>>> = {}
const activeRow = ref<Row>(1)

const problems = steady(() => {
  const { section, layer } = props.place
  return plan.content.problems.filter(({ place }) => place?.section === section && place.layer === layer)
})

const rows = computed(() =>
  BOTH_ROWS.map((row) => ({
    row,
    label: t(row === 1 ? 'editor.upper' : 'editor.lower'),
    problems: problems.value.filter(({ place }) => place?.row === row),
  })),
)

function setLine(row: Row, text: string): void {
  emit(
    'change',
    BOTH_ROWS.map((other) => (other === row ? text : (props.lines?.[other - 1] ?? ''))),
  )
}

/** Two pasted lines fill both, where a text box would run them together. */
function pasteLines(event: ClipboardEvent): void {
  const [upper = '', ...rest] = event.clipboardData?.getData('text').trimEnd().split(/\r?\n/) ?? []
  if (rest.length === 0) return
  event.preventDefault()
  emit('change', [upper, rest.join(' ')])
}

function goToLowerLine({ target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement) editors[2]?.select()
}

defineExpose({ select: () => editors[1]?.select() })
</script>

<template>
  <div class="stack" @paste="pasteLines">
    <LineEditor
      v-for="{ row, label, problems: ownProblems } in rows"
      :key="row"
      :ref="(line) => (editors[row] = line as InstanceType<typeof LineEditor>)"
      :label
      :width="COLUMNS"
      :problems="ownProblems"
      :placeholder="lines ? undefined : (placeholders?.[row - 1] ?? t('welcome.untouched'))"
      :model-value="lines?.[row - 1] ?? ''"
      @update:model-value="setLine(row, $event)"
      @focus="activeRow = row"
      @keydown.enter.exact="goToLowerLine"
    />
    <ProblemList :problems @fixed="editors[activeRow]?.focus()" />
    <GlyphPalette @pick="editors[activeRow]?.insert($event)" />
  </div>
</template>
