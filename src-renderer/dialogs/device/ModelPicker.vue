<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { searchModels, storedFeatures } from '../../../shared/models/catalogue'
import type { Model } from '../../../shared/models/model'
import { isGeneric } from '../../../shared/models/registry'
import { msg } from '../../../shared/support/messages/message'
import { t } from '../../i18n'

const { models } = defineProps<{ models: readonly Model[] }>()
const chosen = defineModel<string>({ required: true })
const name = useId()
const list = useTemplateRef('list')
const query = ref('')

const generic = computed(() => models.filter(isGeneric))
const found = computed(() =>
  searchModels([...models.filter(({ make }) => make), ...generic.value], query.value),
)

function storesOf(model: Model): string {
  const features = storedFeatures(model).map((feature) => msg(`feature.${feature}`))
  return features.length > 0 ? t('picker.stores', { features }) : t('picker.storesNothing')
}

watch(
  [chosen, list],
  // A dialog has no layout until the frame after it is mounted.
  () =>
    requestAnimationFrame(() =>
      list.value?.querySelector('label:has(:checked)')?.scrollIntoView({ block: 'nearest' }),
    ),
)
</script>

<template>
  <fieldset class="stack tight">
    <legend class="label">{{ t('device.model') }}</legend>
    <input
      v-model="query"
      type="search"
      class="input"
      :placeholder="t('picker.search')"
      :aria-label="t('picker.search')"
      spellcheck="false"
      @keydown.enter.prevent="chosen = found[0]?.id ?? chosen"
    />
    <div ref="list" class="list">
      <p v-if="found.length === 0" class="none muted small" role="status">{{ t('picker.none') }}</p>
      <label v-for="model in found.length > 0 ? found : generic" :key="model.id" class="model">
        <input
          v-model="chosen"
          type="radio"
          :name
          :value="model.id"
          :aria-label="model.name"
          :aria-describedby="`${name}-${model.id}`"
        />
        <strong>{{ model.name }}</strong>
        <span :id="`${name}-${model.id}`" class="about muted small">
          <span v-if="model.otherNames.length > 0">{{
            t('picker.also', { names: model.otherNames.join(', ') })
          }}</span>
          <span>{{ storesOf(model) }} {{ t('picker.source', { source: model.source }) }}</span>
        </span>
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 4px;
}
.list {
  position: relative;
  height: 380px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.none,
.model {
  padding: 6px 10px;
}
.model {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 8px;
  align-items: center;
  cursor: pointer;
}
.model + .model {
  border-top: 1px solid var(--border);
}
.model:has(:checked) {
  background: var(--accent-soft);
}
.about {
  display: grid;
  grid-column: 2;
}
</style>
