<script setup lang="ts">
import type { Verdict } from '../../../shared/conformance/case'
import { t } from '../../i18n'

defineProps<{ verdict: Verdict }>()
</script>

<template>
  <span class="badge" :class="{ success: verdict === 'passed', error: verdict === 'failed' }">
    {{ t(`check.verdict.${verdict}`) }}
  </span>
</template>
