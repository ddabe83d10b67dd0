<script setup lang="ts">
import { computed, ref } from 'vue'
import { ERASE_SCOPES, type Lines } from '../../../shared/commands/actions'
import AppCard from '../../components/AppCard.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'
import { useWriter } from '../../stores/writer'

const editor = useProfile()
const writer = useWriter()
const erase = computed(() => editor.dialect.row('erase'))
/** Without an erase command, blank lines are stored. */
const canErase = computed(() => editor.dialect.has('erase') || editor.dialect.has('storeWelcome'))
const hasDemo = computed(() => editor.dialect.has('demo'))
const lines = ref<Lines>('both')
const scopes = computed(() => ERASE_SCOPES.map((value) => ({ value, label: t(`settings.erase.${value}`) })))
</script>

<template>
  <AppCard
    v-if="canErase || hasDemo"
    :title="t(canErase ? 'settings.maintenance' : 'step.demo')"
    :hint="erase?.resets && t('warn.erase')"
  >
    <div class="row actions">
      <SelectField
        v-if="canErase"
        v-model="lines"
        class="scope"
        :label="t('settings.eraseWhat')"
        :choices="scopes"
      />
      <button
        v-if="canErase"
        type="button"
        class="button danger"
        @click="writer.request({ kind: 'erase', target: editor.target, lines })"
      >
        {{ t('settings.erase') }}
      </button>
      <button
        v-if="hasDemo"
        type="button"
        class="button"
        @click="writer.request({ kind: 'demo', target: editor.target })"
      >
        {{ t('step.demo') }}
      </button>
    </div>
  </AppCard>
</template>

<style scoped>
.actions {
  align-items: flex-end;
}
.scope {
  flex: 1 1 120px;
}
</style>
