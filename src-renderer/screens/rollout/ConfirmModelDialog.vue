<script setup lang="ts">
import { ref } from 'vue'
import { findModel } from '../../../shared/models/registry'
import AppDialog from '../../components/AppDialog.vue'
import { t } from '../../i18n'
import { useRollout } from './rollout-store'

defineEmits<{ answer: [confirmed: boolean] }>()
const rollout = useRollout()
const confirmed = ref(false)
</script>

<template>
  <AppDialog :title="t('rollout.confirmTitle')" @close="$emit('answer', false)">
    <p>{{ t('rollout.confirmWhy') }}</p>
    <label class="check">
      <input v-model="confirmed" type="checkbox" autofocus />
      {{ t('rollout.confirmModel', { model: findModel(rollout.profile.model).name }) }}
    </label>
    <template #actions>
      <button type="button" class="button" @click="$emit('answer', false)">{{ t('common.cancel') }}</button>
      <button type="button" class="button primary" :disabled="!confirmed" @click="$emit('answer', true)">
        {{ t('write.start') }}
      </button>
    </template>
  </AppDialog>
</template>
