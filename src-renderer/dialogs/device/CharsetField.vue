<script setup lang="ts">
import { computed } from 'vue'
import type { Charset } from '../../../shared/display/text/charsets'
import type { Model } from '../../../shared/models/model'
import { keysOf } from '../../../shared/support/collections'
import type { Choice } from '../../components/choice'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'

/** `null` forgets the set, and `undefined` leaves the `recorded` one without vouching for it. */
type Declared = Charset | null | undefined

const props = defineProps<{ model: Model; recorded?: Charset }>()
defineEmits<{ findOut: [] }>()
const declared = defineModel<Declared>()
const charsets = computed(() => keysOf(props.model.charsets))

const choices = computed((): Choice<Declared>[] => {
  const { recorded } = props
  if (charsets.value.length === 0) return [{ value: undefined, label: t('settings.fixedRom') }]
  return [
    ...(recorded
      ? [{ value: undefined, label: t('charsetCheck.asBefore', { name: t(`charset.${recorded}`) }) }]
      : []),
    { value: recorded ? null : undefined, label: t('charsetCheck.unknown') },
    ...charsets.value.map((value) => ({ value, label: t(`charset.${value}`) })),
  ]
})
</script>

<template>
  <div class="stack tight">
    <SelectField
      v-model="declared"
      :label="t('charsetCheck.field')"
      :choices
      :disabled="charsets.length === 0"
    />
    <button v-if="charsets.length > 0" type="button" class="button" @click="$emit('findOut')">
      {{ t('charsetCheck.start') }}
    </button>
  </div>
</template>
