<script setup lang="ts">
import { computed } from 'vue'
import { LANGUAGES, LANGUAGE_NAMES } from '../../shared/support/messages/languages'
import { SHORTCUTS } from '../../shared/ipc/shortcuts'
import { keysOf } from '../../shared/support/collections'
import AppDialog from '../components/AppDialog.vue'
import SelectField from '../components/SelectField.vue'
import { t } from '../i18n'
import { runCommand } from '../stores/commands'
import { useSession } from '../stores/session'
import { useUi } from '../stores/ui'

const session = useSession()
const ui = useUi()
const modifier = navigator.userAgent.includes('Mac') ? 'Cmd' : 'Ctrl'
const system = computed(() => ({ value: undefined, label: t('about.system') }))
const languages = computed(() => [
  system.value,
  ...LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
])
const themes = computed(() => [
  system.value,
  ...(['light', 'dark'] as const).map((value) => ({ value, label: t(`about.${value}`) })),
])
</script>

<template>
  <AppDialog :title="t('command.about')" @close="ui.close">
    <div class="fields">
      <SelectField
        :label="t('about.language')"
        :choices="languages"
        :model-value="session.preferences.language"
        @update:model-value="session.prefer({ language: $event })"
      />
      <SelectField
        :label="t('about.theme')"
        :choices="themes"
        :model-value="session.preferences.theme"
        @update:model-value="session.prefer({ theme: $event })"
      />
    </div>
    <h3>{{ t('about.shortcuts') }}</h3>
    <dl class="small">
      <div v-for="command in keysOf(SHORTCUTS)" :key="command">
        <dt>{{ t(`command.${command}`) }}</dt>
        <dd>
          <kbd>{{ modifier }}+{{ SHORTCUTS[command] }}</kbd>
        </dd>
      </div>
      <div>
        <dt>{{ t('screen.all') }}</dt>
        <dd>
          <kbd>{{ modifier }}+1…6</kbd>
        </dd>
      </div>
    </dl>
    <h3>Pole Display Studio {{ session.version }}</h3>
    <p class="muted small">{{ t('about.limits') }} {{ t('about.translations') }}</p>
    <template #actions>
      <button type="button" class="button" @click="runCommand('diagnostics')">
        {{ t('command.diagnostics') }}
      </button>
      <button type="button" class="button primary" autofocus @click="ui.close">{{ t('common.done') }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 4px 24px;
}
dl > div {
  display: flex;
  gap: 8px;
  justify-content: space-between;
}
dd {
  color: var(--muted);
}
</style>
