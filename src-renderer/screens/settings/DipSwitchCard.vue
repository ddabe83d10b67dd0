<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import {
  describeDipPositions,
  dipMeaning,
  dipPositions,
  dipValuesForLine,
  lineOfDipValues,
  type DipPositions,
  type DipValues,
} from '../../../shared/models/dip-switches'
import { retarget, withSettings } from '../../../shared/profile/edits'
import { keysOf } from '../../../shared/support/collections'
import { CHARSETS } from '../../../shared/display/text/charsets'
import AppCard from '../../components/AppCard.vue'
import DipSwitchBank from '../../components/DipSwitchBank.vue'
import SelectField from '../../components/SelectField.vue'
import WiringWarnings from '../../components/WiringWarnings.vue'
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

const wanted = computed((): DipValues => {
  const { line } = device.connection
  const { baud = line.baud, parity = line.parity } = editor.profile.settings ?? {}
  return {
    commandSet: editor.dialect.set.id,
    charset: plan.content.charset ?? device.context.charset?.value ?? 'usa',
    ...dipValuesForLine(model.value, { baud, parity }),
  }
})
const isCharsetGuessed = computed(
  () => editor.can.charset.by === 'switches' && !plan.content.charset && !device.context.charset,
)
/** A switch that nothing decides is drawn off, as it leaves the factory. */
const profilePositions = computed(() => dipPositions(model.value, wanted.value).map(Boolean))
/** Positions that no profile can hold, such as those passed through on the way from one setting to another. */
const between = shallowRef<DipPositions>()
const positions = computed(() => between.value ?? profilePositions.value)
const meaning = computed(() => dipMeaning(model.value, positions.value))
watch(
  () => editor.profile,
  () => (between.value = undefined),
  { flush: 'sync' },
)

function flip(index: number): void {
  const next = positions.value.map((on, other) => (other === index ? !on : on))
  const after = dipMeaning(model.value, next)
  const changed: DipValues = Object.fromEntries(
    keysOf(after).flatMap((setting) =>
      after[setting] === meaning.value[setting] ? [] : [[setting, after[setting]]],
    ),
  )
  const charset = CHARSETS.find((name) => name === changed.charset)
  const settings = { ...lineOfDipValues(changed), ...(charset && { charset }) }
  if (changed.commandSet) editor.replace(retarget(editor.profile, model.value.id, changed.commandSet))
  else if (keysOf(settings).length > 0) editor.replace(withSettings(editor.profile, settings))
  between.value = next.every((on, other) => on === profilePositions.value[other]) ? undefined : next
}
</script>

<template>
  <AppCard :title="t('dip.title')" :hint="t('dip.hint')">
    <DipSwitchBank :positions editable @flip="flip" />
    <p role="status" data-testid="dip-meaning">
      {{ t(describeDipPositions(model, positions)) }}
    </p>
    <p v-if="isCharsetGuessed" class="muted small">{{ t('posText.keepSwitches') }}</p>
    <WiringWarnings />
    <SelectField
      v-if="sets.length > 1"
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
