<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import {
  describeDipPositions,
  dipMeaning,
  dipPositions,
  dipValuesForLine,
  lineOfDipValues,
  type DipPositions,
  type DipValues,
} from '../../../shared/models/dip-switches'
import { withSettings } from '../../../shared/profile/edits'
import { keysOf } from '../../../shared/support/collections'
import { CHARSETS } from '../../../shared/display/text/charsets'
import AppCard from '../../components/AppCard.vue'
import DipSwitchBank from '../../components/DipSwitchBank.vue'
import SwitchButtons from '../../components/SwitchButtons.vue'
import WiringWarnings from '../../components/WiringWarnings.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'

const editor = useProfile()
const device = useDevice()
const plan = usePlan()
const model = computed(() => editor.dialect.model)

const wanted = computed((): DipValues => {
  const { line } = device.connection
  const {
    baud = line.baud,
    parity = line.parity,
    commandSet = editor.dialect.set.id,
  } = editor.profile.settings ?? {}
  return {
    commandSet,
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
  const { commandSet } = changed
  const settings = {
    ...lineOfDipValues(changed),
    ...(charset && { charset }),
    ...(commandSet && { commandSet }),
  }
  if (keysOf(settings).length > 0) editor.replace(withSettings(editor.profile, settings))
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
    <SwitchButtons :values="meaning" />
  </AppCard>
</template>
