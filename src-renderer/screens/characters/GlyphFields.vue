<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { UserGlyph } from '../../../shared/display/glyph'
import type { Message } from '../../../shared/support/messages/message'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { attempt } from '../../attempt'
import { codeName, whatIsHidden } from './code-words'
import { useWorkshop } from './workshop'

const props = defineProps<{ glyph: UserGlyph }>()
const workshop = useWorkshop()
const typed = ref('')
const refused = shallowRef<readonly Message[]>([])

const codes = computed(() =>
  workshop.codes.map((entry) => ({
    value: entry.code,
    label: t(
      entry.state === 'defined' && entry.code !== props.glyph.code ? 'codes.choiceTaken' : 'codes.choice',
      {
        code: codeName(entry.code),
        hides: whatIsHidden(entry),
        char: entry.glyph?.char ?? '',
      },
    ),
  })),
)

function rename(): void {
  refused.value = typed.value === props.glyph.char ? [] : attempt(() => workshop.rename(typed.value)).refused
}

watch(
  () => props.glyph,
  ({ char = '' }) => {
    typed.value = char
    refused.value = []
  },
  { immediate: true },
)
</script>

<template>
  <div class="stack tight">
    <div class="pair">
      <label class="field">
        <span class="label">{{ t('characters.name') }}</span>
        <input
          v-model="typed"
          class="input name"
          data-undo="profile"
          spellcheck="false"
          :aria-invalid="refused.length > 0"
          @focus="($event.target as HTMLInputElement).select()"
          @change="rename"
        />
      </label>
      <SelectField
        :label="t('characters.code')"
        :choices="codes"
        :model-value="glyph.code"
        @update:model-value="workshop.move($event ?? glyph.code)"
      />
    </div>
    <MessageCallout tone="error" :messages="refused" />
    <p v-if="refused.length === 0" class="muted small">
      {{ glyph.char ? t('characters.uses', { count: workshop.uses }) : t('characters.name.none') }}
    </p>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 84px 1fr;
  gap: 8px;
  align-items: end;
}
.name {
  height: var(--control-height);
  font-size: 18px;
  text-align: center;
}
</style>
