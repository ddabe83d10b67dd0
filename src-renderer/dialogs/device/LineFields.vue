<script setup lang="ts">
import { computed } from 'vue'
import type { LineSettings } from '../../../shared/display/line-settings'
import type { Model } from '../../../shared/models/model'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'

const props = defineProps<{ model: Model }>()
const line = defineModel<LineSettings>({ required: true })

const bauds = computed(() => props.model.bauds.map((value) => ({ value, label: String(value) })))
const parities = computed(() => props.model.parities.map((value) => ({ value, label: t(`parity.${value}`) })))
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
