<script setup lang="ts">
import { TextAlignCenter, TextAlignEnd, TextAlignStart } from '@lucide/vue'
import { computed } from 'vue'
import { ALIGNMENTS } from '../../../shared/profile/profile'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import SegmentedControl from '../SegmentedControl.vue'

const ICONS = { left: TextAlignStart, centre: TextAlignCenter, right: TextAlignEnd }
const editor = useProfile()
const choices = computed(() =>
  ALIGNMENTS.map((value) => ({ value, label: t(`align.${value}`), icon: ICONS[value] })),
)
const align = computed({
  get: () => editor.profile.align ?? 'left',
  set: (side) => editor.edit({ align: side }),
})
</script>

<template>
  <SegmentedControl v-model="align" :label="t('align.title')" :choices />
</template>
