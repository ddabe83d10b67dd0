<script setup lang="ts">
import { computed } from 'vue'
import type { JobOf } from '../../../shared/planner/job'
import { rehearse } from '../../../shared/planner/preview'
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'

const props = defineProps<{ job: JobOf<'line-check'> }>()
const frame = computed(() => rehearse(props.job).frame())
</script>

<template>
  <h3>{{ t('find.question') }}</h3>
  <DotDisplay :frame :label="t('find.expected')" data-testid="expected" />
</template>
