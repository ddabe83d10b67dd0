<script setup lang="ts">
import { Settings } from '@lucide/vue'
import { t } from '../i18n'
import { SCREEN_IDS, useUi } from '../stores/ui'
import { runCommand } from '../stores/commands'
import { SCREENS } from './screens'

const ui = useUi()
</script>

<template>
  <nav :aria-label="t('screen.all')">
    <button
      v-for="id in SCREEN_IDS"
      :key="id"
      type="button"
      :aria-current="id === ui.screen ? 'page' : undefined"
      @click="ui.screen = id"
    >
      <component :is="SCREENS[id].icon" aria-hidden="true" />{{ t(`screen.${id}`) }}
    </button>
    <button type="button" class="last" @click="runCommand('about')">
      <Settings aria-hidden="true" />{{ t('screen.preferences') }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  width: 172px;
  padding: 12px 8px;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
button {
  display: flex;
  gap: 10px;
  align-items: center;
  min-height: 44px;
  padding: 0 10px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--muted);
  font-weight: 600;
  line-height: 1.2;
  text-align: left;
  cursor: pointer;
}
button:hover {
  background: var(--sunken);
}
button[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}
.last {
  margin-top: auto;
}
</style>
