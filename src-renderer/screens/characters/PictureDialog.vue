<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { BOTH_ROWS, COLUMNS } from '../../../shared/display/geometry'
import { blankFrame } from '../../../shared/emulator/frame'
import {
  LOGO_PLACES,
  addLogo,
  fitsBesideText,
  placeLogo,
  type LogoPlace,
} from '../../../shared/characters/logo'
import { slicePicture, suggestSlicing } from '../../../shared/characters/slice-picture'
import { isBlank } from '../../../shared/characters/transforms'
import { msg } from '../../../shared/support/messages/message'
import { rehearseMessage } from '../../../shared/planner/preview'
import { span } from '../../../shared/support/collections'
import { Refusal } from '../../../shared/support/errors'
import DotDisplay from '../../components/DotDisplay.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import AddDialog from './AddDialog.vue'
import { attempt } from '../../attempt'
import type { DecodedPicture } from './decode-picture'
import { useWorkshop } from './workshop'

const props = defineProps<{ picture: DecodedPicture }>()
const editor = useProfile()
const device = useDevice()
const workshop = useWorkshop()
const slicing = reactive({ ...suggestSlicing(props.picture.pixels, workshop.height, workshop.free.length) })
const chosenPlace = ref<LogoPlace>()

const widths = computed(() =>
  span(1, COLUMNS).map((value) => ({ value, label: t('picture.cells', { value }) })),
)
const heights = computed(() => BOTH_ROWS.map((value) => ({ value, label: t('picture.lines', { value }) })))
const places = computed(() => LOGO_PLACES.map((value) => ({ value, label: t(`picture.place.${value}`) })))

const sliced = computed(() =>
  attempt(() => {
    const cells = slicePicture(props.picture.pixels, slicing, workshop.height)
    if (cells.flat().every(isBlank)) throw new Refusal(msg('picture.blank'))
    return addLogo(workshop.work, cells)
  }),
)
const logo = computed(() => sliced.value.value)
const fitsBeside = computed(() => !logo.value || fitsBesideText(logo.value, editor.values))
const place = computed({
  get: () => chosenPlace.value ?? (fitsBeside.value ? 'beside' : 'instead'),
  set: (next) => (chosenPlace.value = next),
})
const outcome = computed(() => ({
  ...sliced.value,
  value: logo.value && placeLogo(logo.value, place.value, editor.values),
}))
const frame = computed(() => {
  if (!logo.value) return blankFrame(editor.dialect.model)
  const shown = placeLogo(logo.value, place.value === 'nowhere' ? 'instead' : place.value, editor.values)
  return rehearseMessage(shown, editor.values, device.context).frame()
})
const notes = computed(() => {
  if (!logo.value || place.value === 'nowhere') return []
  const realigns = slicing.lines === 2 && (editor.profile.align ?? 'left') !== 'left'
  return [
    ...(fitsBeside.value ? [] : [msg(`picture.tooWide.${place.value}`)]),
    ...(realigns ? [msg('picture.realigns')] : []),
  ]
})
</script>

<template>
  <AddDialog
    :title="t('picture.title')"
    :outcome
    :action="place === 'nowhere' ? undefined : t('picture.confirm')"
  >
    <div class="compare">
      <img :src="picture.url" :alt="picture.name" />
      <DotDisplay :frame :label="t('preview.title')" data-testid="logo" />
    </div>
    <div class="fields">
      <SelectField v-model="slicing.cells" :label="t('picture.width')" :choices="widths" />
      <SelectField v-model="slicing.lines" :label="t('picture.height')" :choices="heights" />
      <SelectField v-model="place" :label="t('picture.place')" :choices="places" />
    </div>
    <label class="field">
      <span class="label">{{ t('picture.threshold', { percent: slicing.threshold }) }}</span>
      <input v-model.number="slicing.threshold" type="range" min="1" max="99" autofocus />
    </label>
    <div class="row spread">
      <label class="check"><input v-model="slicing.invert" type="checkbox" />{{ t('picture.invert') }}</label>
      <label class="check"><input v-model="slicing.fit" type="checkbox" />{{ t('picture.fit') }}</label>
    </div>
    <MessageCallout :tone="fitsBeside ? 'info' : 'warning'" :messages="notes" />
  </AddDialog>
</template>

<style scoped>
.compare {
  display: grid;
  grid-template-columns: 130px 1fr;
  gap: 14px;
  align-items: center;
}
img {
  width: 100%;
  height: 98px;
  border-radius: 6px;
  background: repeating-conic-gradient(#aab3b0 0 25%, #8e9895 0 50%) 0 0 / 14px 14px;
  image-rendering: pixelated;
  object-fit: contain;
}
input[type='range'] {
  height: 32px;
  margin: 0;
}
</style>
