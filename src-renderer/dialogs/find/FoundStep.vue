<script setup lang="ts">
import { computed, useId } from 'vue'
import { describeFinding, type Finding, type FittingModel } from '../../../shared/find/search'
import { findModel } from '../../../shared/models/registry'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'

const props = defineProps<{ finding: Finding }>()
const chosen = defineModel<FittingModel>({ required: true })
const name = useId()
const summary = computed(() => describeFinding({ ...props.finding, models: [chosen.value] }))
</script>

<template>
  <MessageCallout tone="success" role="status" :messages="summary" />
  <fieldset class="stack tight">
    <legend class="label">{{ t('find.models') }}</legend>
    <p v-if="finding.models.length > 1" class="muted small">{{ t('find.modelsHint') }}</p>
    <div class="models">
      <label v-for="fit in finding.models" :key="fit.model" class="check">
        <input v-model="chosen" type="radio" :name :value="fit" />{{ findModel(fit.model).name }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.models {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: 12px;
}
</style>
