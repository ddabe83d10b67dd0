<script setup lang="ts">
import { placeholdersOf } from '../../../shared/profile/profile'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import { steady } from '../../stores/steady'
import AppCard from '../AppCard.vue'

const editor = useProfile()
const names = steady(() => placeholdersOf(editor.profile))

function setValue(name: string, { target }: Event): void {
  editor.values = { ...editor.values, [name]: (target as HTMLInputElement).value }
}
</script>

<template>
  <AppCard v-if="names.length > 0" :title="t('placeholders.title')" :hint="t('placeholders.hint')">
    <div class="fields">
      <label v-for="name in names" :key="name" class="field">
        <span class="label">{{ name }}</span>
        <input
          class="input"
          :value="Object.hasOwn(editor.values, name) ? editor.values[name] : ''"
          @input="setValue(name, $event)"
        />
      </label>
    </div>
  </AppCard>
</template>
