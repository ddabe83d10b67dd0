<script setup lang="ts">
import { X } from '@lucide/vue'
import IconButton from '../components/IconButton.vue'
import PlanNotes from '../components/PlanNotes.vue'
import { t } from '../i18n'
import { useNotices } from '../stores/notices'
import { useUi } from '../stores/ui'

const notices = useNotices()
const ui = useUi()

function find(id: number): void {
  notices.dismiss(id)
  ui.open({ name: 'find' })
}
</script>

<template>
  <div class="notices stack tight" role="log" :aria-label="t('notices.title')">
    <PlanNotes
      v-for="{ id, tone, messages, offersFind } in notices.all"
      :key="id"
      class="notice"
      :tone
      :messages
    >
      <template #actions>
        <button v-if="offersFind" type="button" class="button compact" @click="find(id)">
          {{ t('find.nothingShown') }}
        </button>
        <IconButton :icon="X" :label="t('notices.dismiss')" @click="notices.dismiss(id)" />
      </template>
    </PlanNotes>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  right: 16px;
  bottom: 96px;
  z-index: 10;
  width: 440px;
}
.notice {
  border: 1px solid var(--tone);
  box-shadow: var(--shadow);
}
</style>
