<script setup lang="ts">
import type { HarmlessWay } from '../../../shared/planner/pos-text/harmless-ways'
import type { Message } from '../../../shared/support/messages/message'
import AppCallout from '../../components/AppCallout.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'

/** What can be done instead of changing the POS program's text. Choosing a way edits the open profile. */
defineProps<{ title: Message; ways: readonly HarmlessWay[]; offersCheck?: boolean }>()
const emit = defineEmits<{ chosen: [] }>()
const editor = useProfile()
const ui = useUi()

function choose({ profile }: HarmlessWay): void {
  editor.replace(profile)
  emit('chosen')
}
</script>

<template>
  <AppCallout tone="warning" data-testid="harmless-ways">
    <h3>{{ t(title) }}</h3>
    <div v-if="offersCheck || ways.length > 0" class="ways">
      <template v-if="offersCheck">
        <button type="button" class="button compact" autofocus @click="ui.open({ name: 'charset' })">
          {{ t('charsetCheck.start') }}
        </button>
        <p>{{ t('harm.findOut.why') }}</p>
      </template>
      <template v-for="offered in ways" :key="offered.way">
        <button type="button" class="button compact" autofocus @click="choose(offered)">
          {{ t(`harm.${offered.way}`) }}
        </button>
        <p>{{ t(`harm.${offered.way}.why`) }}</p>
      </template>
    </div>
    <slot />
  </AppCallout>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 6px 12px;
  align-items: center;
}
</style>
