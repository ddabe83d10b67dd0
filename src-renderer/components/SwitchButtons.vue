<script setup lang="ts">
import { computed } from 'vue'
import { isVirtual } from '../../shared/devices/port'
import type { DipValues } from '../../shared/models/dip-switches'
import { t } from '../i18n'
import { useDevice } from '../stores/device'
import { useProfile } from '../stores/profile'
import { useVirtualSwitches } from '../stores/virtual-switches'

/** Sets the virtual display's DIP switches. On a real display, only the user can say that they were moved. */
const props = defineProps<{ values: DipValues }>()
const editor = useProfile()
const device = useDevice()
const virtualSwitches = useVirtualSwitches()
const otherSet = computed(() =>
  editor.dialect.model.commandSets.find(
    ({ id }) => id === props.values.commandSet && id !== editor.dialect.set.id,
  ),
)

async function confirm(commandSet: string): Promise<void> {
  editor.followCommandSet(commandSet)
  await device.remember({})
}
</script>

<template>
  <div v-if="isVirtual(device.port)">
    <button
      type="button"
      class="button"
      :disabled="virtualSwitches.areSet(values)"
      @click="virtualSwitches.set(values)"
    >
      {{ t('dip.setVirtual') }}
    </button>
  </div>
  <div v-else-if="otherSet">
    <button type="button" class="button" @click="confirm(otherSet.id)">
      {{ t('commandSet.switchesSet', { set: otherSet.name }) }}
    </button>
  </div>
</template>
