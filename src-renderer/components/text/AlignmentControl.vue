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
</script>

<template>
  <SegmentedControl
    :label="t('align.title')"
    :choices
    :model-value="editor.profile.align ?? 'left'"
    @update:model-value="editor.edit({ align: $event })"
  />
</template>
