<script setup lang="ts">
import { computed } from 'vue'
import type { Profile } from '../../../shared/profile/profile'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import type { Attempt } from '../../attempt'
import { useWorkshop } from './workshop'

/** Offers the profile with new glyphs in it, or says why it cannot. `action` names a change other than adding. */
const props = defineProps<{ title: string; outcome: Attempt<Profile | undefined>; action?: string }>()
const emit = defineEmits<{ close: [] }>()
const workshop = useWorkshop()
const count = computed(() => Math.max((props.outcome.value?.glyphs?.length ?? 0) - workshop.glyphs.length, 0))

function confirm(): void {
  if (props.outcome.value) workshop.adopt(props.outcome.value)
  emit('close')
}
</script>

<template>
  <AppDialog :title wide @close="emit('close')">
    <slot />
    <MessageCallout tone="error" :messages="outcome.refused" />
    <template #actions>
      <p class="room muted small">{{ t('characters.room', { count, free: workshop.free.length }) }}</p>
      <button type="button" class="button" @click="emit('close')">{{ t('common.cancel') }}</button>
      <button
        type="button"
        class="button primary"
        :disabled="!outcome.value || (count === 0 && !action)"
        @click="confirm"
      >
        {{ action ?? t('characters.add', { count }) }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.room {
  margin-right: auto;
}
</style>
