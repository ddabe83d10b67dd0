<script setup lang="ts">
import type { Feature } from '../../shared/models/features'
import { withoutFeature } from '../../shared/profile/edits'
import { t } from '../i18n'
import { useProfile } from '../stores/profile'

defineProps<{ feature: Feature }>()
const editor = useProfile()
</script>

<template>
  <button
    type="button"
    class="button compact"
    @click="editor.replace(withoutFeature(editor.profile, feature))"
  >
    {{ t(feature === 'welcome' ? 'fix.showInstead' : 'fix.remove') }}
  </button>
</template>
