<script setup lang="ts" generic="Name extends keyof ProfileSettings">
import { computed } from 'vue'
import { hasFeature } from '../../../shared/models/features'
import { withSettings } from '../../../shared/profile/edits'
import type { ProfileSettings } from '../../../shared/profile/profile'
import { unique } from '../../../shared/support/collections'
import LackingFeature from '../../components/LackingFeature.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useProfile } from '../../stores/profile'

type Value = NonNullable<ProfileSettings[Name]>

/** One of the profile's settings. Where the model lacks it, the reason stands in its place. */
const props = defineProps<{ name: Name; values: readonly Value[]; labelOf: (value: Value) => string }>()
const editor = useProfile()
const chosen = computed(() => editor.profile.settings?.[props.name] as Value | undefined)
const choices = computed(() => [
  { value: undefined, label: t(props.name === 'charset' ? 'settings.asNeeded' : 'settings.leave') },
  // A value that came with the profile stays in sight, even where this model does not offer it.
  ...unique([...props.values, ...(chosen.value ? [chosen.value] : [])]).map((value) => ({
    value,
    label: props.labelOf(value),
  })),
])
</script>

<template>
  <SelectField
    v-if="hasFeature(editor.writeDialect, name)"
    :label="t(`settings.${name as keyof ProfileSettings}`)"
    :choices
    :model-value="chosen"
    @update:model-value="editor.replace(withSettings(editor.profile, { [name]: $event }))"
  />
  <LackingFeature v-else :feature="name" class="whole-row" />
</template>

<style scoped>
.whole-row {
  grid-column: 1 / -1;
}
</style>
