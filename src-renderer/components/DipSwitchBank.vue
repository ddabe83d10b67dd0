<script setup lang="ts">
import { dipLabel, type DipPositions } from '../../shared/models/dip-switches'
import { t } from '../i18n'

/** A switch without a position is one to leave as it is. */
defineProps<{ positions: DipPositions; editable?: boolean }>()
defineEmits<{ flip: [index: number] }>()
</script>

<template>
  <div
    class="bank"
    :role="editable ? 'group' : 'img'"
    :aria-label="editable ? t('dip.title') : dipLabel(positions)"
  >
    <div class="marks" aria-hidden="true"><span>ON</span><span>OFF</span></div>
    <template v-for="(on, index) in positions" :key="index">
      <button
        v-if="editable && on !== undefined"
        type="button"
        class="switch"
        role="switch"
        :aria-checked="on"
        :aria-label="`SW${index + 1}`"
        @click="$emit('flip', index)"
      >
        <span class="slot" :class="on ? 'on' : 'off'" />{{ index + 1 }}
      </button>
      <span v-else class="switch" :title="on === undefined ? t('dip.leave') : undefined">
        <span class="slot" :class="{ on, off: on === false }" />{{ index + 1 }}
      </span>
    </template>
  </div>
</template>

<style scoped>
.bank {
  display: flex;
  width: fit-content;
  padding: 10px 10px 4px;
  border-radius: 6px;
  background: #a3222a;
  color: #fff;
  font: 600 12px var(--mono);
}
.marks {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  height: 44px;
  padding-right: 4px;
}
.switch {
  display: flex;
  flex-direction: column;
  gap: 3px;
  align-items: center;
  width: 33px;
  padding: 0;
  border: 0;
  background: none;
}
button.switch {
  cursor: pointer;
  outline-color: #fff;
}
.slot {
  width: 20px;
  height: 44px;
  padding: 2px;
  border-radius: 3px;
  background: #7d1a20;
}
.on,
.off {
  background: #3d0b0f;
}
.on::before,
.off::before {
  display: block;
  height: 19px;
  border-radius: 2px;
  background: #f6f3ec;
  content: '';
  transition: transform 0.12s;
}
.off::before {
  transform: translateY(21px);
}
</style>
