<script setup lang="ts">
import DotDisplay from '../../components/DotDisplay.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'

/** A dialog covers the virtual display, and the user has to read its code. */
const device = useDevice()
</script>

<template>
  <div v-if="device.virtual" class="virtual stack tight">
    <span class="label">{{ t('virtual.on') }}</span>
    <DotDisplay :frame="device.virtual.frame" :label="t('device.virtual')" />
  </div>
</template>

<style scoped>
.virtual {
  max-width: 380px;
}
</style>
