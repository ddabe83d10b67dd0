<script setup lang="ts">
import { t } from '../../i18n'

const CAUSES = ['line', 'commandSet', 'page', 'ttl'] as const
</script>

<template>
  <ol class="stack tight">
    <li v-for="cause in CAUSES" :key="cause">
      <strong>{{ t(`cause.${cause}.sign`) }}</strong>
      <p class="muted">{{ t(`cause.${cause}.remedy`) }}</p>
    </li>
  </ol>
  <p class="muted">{{ t('cause.nothing') }}</p>
</template>
