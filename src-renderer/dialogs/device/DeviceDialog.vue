<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { isHid, isVirtual } from '../../../shared/devices/port'
import { DEFAULT_LINE } from '../../../shared/display/line-settings'
import { dialectOf } from '../../../shared/models/dialect'
import { MODELS, findModel } from '../../../shared/models/registry'
import AppDialog from '../../components/AppDialog.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import LineFields from './LineFields.vue'
import ModelPicker from './ModelPicker.vue'
import PortList from './PortList.vue'

const ui = useUi()
const device = useDevice()
const editor = useProfile()

const port = ref(device.port)
const model = shallowRef(editor.dialect.model)
const commandSet = ref(editor.dialect.set.id)
const line = shallowRef(device.connection.line)
const honourDsr = ref(device.connection.honourDsr ?? false)

const overHid = computed(() => isHid(port.value))
const models = computed(() =>
  overHid.value && !isVirtual(port.value) ? MODELS.filter(({ hid }) => hid) : MODELS,
)
const sets = computed(() => model.value.commandSets.map(({ id, name }) => ({ value: id, label: name })))

function chooseModel(id = model.value.id, set?: string): void {
  model.value = findModel(id)
  commandSet.value = dialectOf({ model: id, commandSet: set }).set.id
  const { baud, parity } = line.value
  if (!model.value.bauds.includes(baud) || !model.value.parities.includes(parity)) line.value = DEFAULT_LINE
}

// Each port comes back as it was last used.
watch(port, (next) => {
  const record = Object.hasOwn(device.records, next) ? device.records[next] : undefined
  const known = isVirtual(next)
    ? undefined
    : (record?.model ?? device.list?.ports.find((listed) => listed.port === next)?.model)
  line.value = record?.line ?? DEFAULT_LINE
  honourDsr.value = record?.honourDsr ?? false
  if (MODELS.some(({ id }) => id === known)) chooseModel(known, record?.commandSet)
})

async function use(thenFind = false): Promise<void> {
  if (!port.value) return
  const moved = device.moveTo(port.value)
  const isDefaultSet = commandSet.value === model.value.commandSets[0].id
  const unchanged = model.value === editor.dialect.model && commandSet.value === editor.dialect.set.id
  if (!unchanged) editor.chooseModel(model.value.id, isDefaultSet ? undefined : commandSet.value)
  await Promise.all([moved, device.remember({ line: line.value, honourDsr: honourDsr.value })])
  if (thenFind) ui.open({ name: 'find' })
  else ui.close()
}
</script>

<template>
  <AppDialog :title="t('device.title')" wide @close="ui.close">
    <form id="device-form" class="columns" @submit.prevent="use()">
      <PortList v-model="port" />
      <div class="stack">
        <ModelPicker :models :model-value="model.id" @update:model-value="chooseModel" />
        <template v-if="!overHid">
          <SelectField v-model="commandSet" :label="t('device.commandSet')" :choices="sets" />
          <div class="fields"><LineFields v-model="line" :model :port /></div>
          <label class="check"><input v-model="honourDsr" type="checkbox" />{{ t('device.dsr') }}</label>
          <p class="muted small">{{ t('device.presentHint') }}</p>
        </template>
      </div>
    </form>
    <template #actions>
      <button v-if="!overHid" type="button" class="button find" :disabled="!port" @click="use(true)">
        {{ t('find.title') }}
      </button>
      <button type="button" class="button" @click="ui.close">{{ t('common.cancel') }}</button>
      <button type="submit" form="device-form" class="button primary" :disabled="!port">
        {{ t('device.use') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  gap: 24px;
}
.find {
  margin-right: auto;
}
</style>
