<script setup lang="ts">
import { computed } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import type { LineSettings, Parity } from '../../../shared/display/line-settings'
import type { Model } from '../../../shared/models/model'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'

const props = defineProps<{ model: Model; port: string }>()
const line = defineModel<LineSettings>({ required: true })
const device = useDevice()

/** A parity that was remembered stays in sight, even where this system cannot use it. */
function isOffered(parity: Parity): boolean {
  return (
    isVirtual(props.port) ||
    parity === line.value.parity ||
    device.list?.serialParities.includes(parity) !== false
  )
}

const bauds = computed(() => props.model.bauds.map((value) => ({ value, label: String(value) })))
const parities = computed(() =>
  props.model.parities.filter(isOffered).map((value) => ({ value, label: t(`parity.${value}`) })),
)
</script>

<template>
  <SelectField
    :label="t('device.baud')"
    :choices="bauds"
    :model-value="line.baud"
    @update:model-value="line = { ...line, baud: $event ?? line.baud }"
  />
  <SelectField
    :label="t('device.parity')"
    :choices="parities"
    :model-value="line.parity"
    @update:model-value="line = { ...line, parity: $event ?? line.parity }"
  />
</template>
