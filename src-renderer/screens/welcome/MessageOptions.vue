<script setup lang="ts">
import { computed } from 'vue'
import { MISSING_RULES } from '../../../shared/profile/profile'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useMirror } from '../../stores/mirror'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'

const props = defineProps<{ section: 'welcome' | 'screen' }>()
const editor = useProfile()
const mirror = useMirror()
const ui = useUi()

const rules = computed(() => MISSING_RULES.map((value) => ({ value, label: t(`missing.${value}`) })))
const missing = computed({
  get: () => editor.profile.missing ?? 'refuse',
  set: (rule) => editor.edit({ missing: rule }),
})
const leftAlone = computed({
  get: () => !editor.profile[props.section],
  set: (leave) => editor.edit({ [props.section]: leave ? undefined : ['', ''] }),
})
</script>

<template>
  <div class="options">
    <SelectField v-model="missing" :label="t('missing.title')" :choices="rules" />
    <div>
      <label class="check"><input v-model="mirror.enabled" type="checkbox" />{{ t('welcome.mirror') }}</label>
      <button
        v-if="editor.offersSample"
        type="button"
        class="button compact"
        @click="editor.replace(editor.toShow)"
      >
        {{ t('welcome.useSample') }}
      </button>
      <label v-else class="check"
        ><input v-model="leftAlone" type="checkbox" />{{ t('welcome.leave') }}</label
      >
    </div>
    <!-- On other displays this is the main button of the action bar. -->
    <button
      v-if="editor.can.welcome !== 'none'"
      type="button"
      class="button compact"
      @click="ui.open({ name: 'startup' })"
    >
      {{ t('startup.title') }}
    </button>
  </div>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: 1fr 1fr;
  grid-auto-flow: column;
  gap: 24px;
  align-items: end;
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
.check {
  display: flex;
}
</style>
