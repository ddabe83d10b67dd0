<script setup lang="ts">
import { describeRecipe, type Recipe } from '../../../shared/devices/recipe'
import { t } from '../../i18n'

defineProps<{ recipe: Recipe }>()
</script>

<template>
  <section v-for="({ heading, steps }, leg) in describeRecipe(recipe)" :key="leg" class="stack tight">
    <h3>{{ t(heading) }}</h3>
    <ol class="mono small" tabindex="0" :aria-label="t(heading)">
      <li v-for="(step, index) in steps" :key="index">{{ t(step) }}</li>
    </ol>
  </section>
</template>

<style scoped>
ol {
  max-height: 180px;
  padding: 8px 12px 8px 48px;
  border-radius: 8px;
  background: var(--sunken);
  overflow-y: auto;
}
</style>
