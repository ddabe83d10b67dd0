<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string; hint?: string }>()
const id = useId()
</script>

<template>
  <section class="card stack" :aria-labelledby="id">
    <header>
      <div class="row spread">
        <h2 :id>{{ title }}</h2>
        <slot name="aside" />
      </div>
      <p v-if="hint" class="muted small">{{ hint }}</p>
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  padding: 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
</style>
