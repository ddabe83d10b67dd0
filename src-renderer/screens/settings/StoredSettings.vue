<script setup lang="ts">
import { computed } from 'vue'
import { keysOf } from '../../../shared/support/collections'
import type { Charset } from '../../../shared/display/text/charsets'
import { problemsOfKind, warningsAbout } from '../../../shared/planner/plan'
import { pageName } from '../../../shared/display/text/code-pages'
import AppCard from '../../components/AppCard.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import SettingField from './SettingField.vue'

const editor = useProfile()
const plan = usePlan()
const model = computed(() => editor.dialect.model)
const bySwitches = computed(() => editor.can.baud.by === 'switches')
const STORED = ['baud', 'parity', 'charset', 'commandSet'] as const
const fixed = computed(() => STORED.every((name) => editor.can[name].by === 'nothing'))
const hint = computed(() => {
  const utility = model.value.setupUtility?.name
  if (fixed.value) return utility ? t('settings.utilityHint', { utility }) : t('settings.fixedHint')
  return t(bySwitches.value ? 'settings.switchesHint' : 'settings.storedHint')
})
const problems = computed(() => [
  ...problemsOfKind(plan.content, 'setting', 'needs-user-set'),
  ...plan.content.problems.filter(({ feature }) => fixed.value && STORED.some((name) => name === feature)),
])
const notes = computed(() => warningsAbout(plan.write, 'line', 'charset'))

/** Most models cannot change it, so the reason is given only where the profile asks for it. */
const hasCommandSetChoice = computed(
  () => editor.can.commandSet.by !== 'nothing' || editor.profile.settings?.commandSet !== undefined,
)

function commandSetLabel(id: string): string {
  return model.value.commandSets.find((set) => set.id === id)?.name ?? id
}

function charsetLabel(charset: Charset): string {
  const page = pageName(model.value.charsets[charset]?.page ?? '')
  return t('settings.charsetChoice', { name: t(`charset.${charset}`), page })
}
</script>

<template>
  <AppCard :title="t('settings.stored')" :hint>
    <dl v-if="fixed" class="stack tight small">
      <div>
        <dt class="label">{{ t('settings.baud') }}</dt>
        <dd>{{ model.bauds.join(', ') }}</dd>
      </div>
      <div>
        <dt class="label">{{ t('settings.parity') }}</dt>
        <dd>{{ model.parities.map((parity) => t(`parity.${parity}`)).join(', ') }}</dd>
      </div>
      <div>
        <dt class="label">{{ t('settings.charset') }}</dt>
        <dd v-if="model.charsetsUnpublished">{{ t('model.setsUnpublished') }}</dd>
        <dd v-else>{{ keysOf(model.charsets).map(charsetLabel).join(', ') || t('settings.fixedRom') }}</dd>
      </div>
      <div v-if="model.setupUtility?.stores.includes('commandSet')">
        <dt class="label">{{ t('settings.commandSet') }}</dt>
        <dd>{{ model.commandSets.map(({ name }) => name).join(', ') }}</dd>
      </div>
    </dl>
    <template v-else>
      <div class="fields">
        <SettingField name="baud" :values="editor.can.baud.values" :label-of="String" />
        <SettingField
          name="parity"
          :values="editor.can.parity.values"
          :label-of="(parity) => t(`parity.${parity}`)"
        />
      </div>
      <SettingField name="charset" :values="editor.can.charset.values" :label-of="charsetLabel" />
      <SettingField
        v-if="hasCommandSetChoice"
        name="commandSet"
        :values="editor.can.commandSet.values"
        :label-of="commandSetLabel"
      />
    </template>
    <ProblemList :problems />
    <MessageCallout tone="warning" :messages="notes" />
  </AppCard>
</template>
