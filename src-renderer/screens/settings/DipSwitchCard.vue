<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import {
  dipMeaning,
  dipPositions,
  type DipPositions,
  type DipValues,
} from '../../../shared/models/dip-switches'
import { retarget, withSettings } from '../../../shared/profile/edits'
import { CHARSETS } from '../../../shared/display/text/charsets'
import AppCard from '../../components/AppCard.vue'
import DipSwitchBank from '../../components/DipSwitchBank.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useVirtualSwitches } from '../../stores/virtual-switches'

const editor = useProfile()
const device = useDevice()
const plan = usePlan()
const virtualSwitches = useVirtualSwitches()
const model = computed(() => editor.dialect.model)
const sets = computed(() => model.value.commandSets.map(({ id, name }) => ({ value: id, label: name })))

const wanted = computed((): DipValues => ({
  commandSet: editor.dialect.set.id,
  charset: plan.content.charset ?? device.context.charset ?? 'usa',
  baud: String(editor.profile.settings?.baud ?? device.connection.line.baud),
}))
/** Positions that the manual gives no meaning, passed through on the way from one setting to another. */
const between = shallowRef<DipPositions>()
const positions = computed(() => between.value ?? dipPositions(model.value, wanted.value))
const meaning = computed(() => dipMeaning(model.value, positions.value))
const charset = computed(() => CHARSETS.find((name) => name === meaning.value.charset))
watch(
  () => editor.profile,
  () => (between.value = undefined),
  { flush: 'sync' },
)

function flip(index: number): void {
  const next = positions.value.map((on, other) => (other === index ? !on : on))
  const { commandSet, charset: flipped, baud } = dipMeaning(model.value, next)
  const before = meaning.value
  if (commandSet !== before.commandSet) editor.replace(retarget(editor.profile, model.value.id, commandSet))
  else if (baud !== before.baud) editor.replace(withSettings(editor.profile, { baud: Number(baud) }))
  else if (flipped)
    editor.replace(withSettings(editor.profile, { charset: CHARSETS.find((name) => name === flipped) }))
  between.value = flipped ? undefined : next
}
</script>

<template>
  <AppCard :title="t('dip.title')" :hint="t('dip.hint')">
    <DipSwitchBank :positions editable @flip="flip" />
    <p role="status" data-testid="dip-meaning">
      {{
        t('dip.meaning', {
          set: editor.dialect.set.name,
          charset: t(charset ? `charset.${charset}` : 'dip.noMeaning'),
          baud: meaning.baud ?? '',
        })
      }}
    </p>
    <SelectField
      :label="t('device.commandSet')"
      :choices="sets"
      :model-value="editor.dialect.set.id"
      @update:model-value="editor.chooseModel(model.id, $event)"
    />
    <div v-if="isVirtual(device.port)">
      <button
        type="button"
        class="button"
        :disabled="virtualSwitches.areSet(meaning)"
        @click="virtualSwitches.set(meaning)"
      >
        {{ t('dip.setVirtual') }}
      </button>
    </div>
  </AppCard>
</template>
