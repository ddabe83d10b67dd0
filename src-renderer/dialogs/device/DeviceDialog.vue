<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { knownFrom } from '../../../shared/devices/known'
import { isHid, isVirtual } from '../../../shared/devices/port'
import { lineLabel, sameLine } from '../../../shared/display/line-settings'
import type { Charset } from '../../../shared/display/text/charsets'
import { capabilitiesOf } from '../../../shared/models/capabilities'
import { dialectOf } from '../../../shared/models/dialect'
import { listensAt } from '../../../shared/models/present-line'
import { MODELS, findModel } from '../../../shared/models/registry'
import AppDialog from '../../components/AppDialog.vue'
import SelectField from '../../components/SelectField.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { choiceAt, chooseDisplay } from '../../stores/display-choice'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import CharsetField from './CharsetField.vue'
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
const charset = ref<Charset | null>()

const overHid = computed(() => isHid(port.value))
const models = computed(() =>
  overHid.value && !isVirtual(port.value) ? MODELS.filter(({ hid }) => hid) : MODELS,
)
const sets = computed(() => model.value.commandSets.map(({ id, name }) => ({ value: id, label: name })))

const dialect = computed(() => dialectOf({ model: model.value.id, commandSet: commandSet.value }))

const recordedCharset = computed(() => {
  const record = Object.hasOwn(device.records, port.value) ? device.records[port.value] : undefined
  return knownFrom(record, model.value.id, { port: port.value, line: line.value }).charset?.value
})
watch(port, () => (charset.value = undefined))
watch(model, ({ charsets }) => {
  if (!charset.value || !charsets[charset.value]) charset.value = undefined
})

/** Connection settings that were chosen stay, if the model has them. */
function chooseModel(id: string): void {
  const next = findModel(id)
  if (!listensAt(next, line.value) || sameLine(line.value, model.value.factoryLine))
    line.value = next.factoryLine
  model.value = next
  commandSet.value = next.commandSets[0].id
}

watch(port, (next) => {
  const known = choiceAt(next, dialect.value)
  model.value = known.dialect.model
  commandSet.value = known.dialect.set.id
  line.value = known.line
  honourDsr.value = known.honourDsr
})

async function use(next?: 'find' | 'charset'): Promise<void> {
  if (!port.value) return
  await chooseDisplay({
    port: port.value,
    dialect: dialect.value,
    line: line.value,
    honourDsr: honourDsr.value,
  })
  if (charset.value && isVirtual(port.value))
    await device.setUpVirtual({ model: model.value.id, commandSet: commandSet.value, charset: charset.value })
  if (charset.value !== undefined) await device.remember({ charset: charset.value })
  if (next) ui.open({ name: next })
  else ui.close()
}
</script>

<template>
  <AppDialog :title="t('device.title')" class="device-dialog" @close="ui.close">
    <form id="device-form" @submit.prevent="use()">
      <PortList v-model="port" />
      <ModelPicker :models :model-value="model.id" @update:model-value="chooseModel" />
      <div class="stack">
        <template v-if="!overHid">
          <SelectField v-model="commandSet" :label="t('device.commandSet')" :choices="sets" />
          <div class="fields"><LineFields v-model="line" :model :port /></div>
          <p class="muted small">
            {{
              t('device.presentHint', {
                line: lineLabel(model.factoryLine),
                by: capabilitiesOf(dialect).baud.by,
              })
            }}
          </p>
          <label class="check"><input v-model="honourDsr" type="checkbox" />{{ t('device.dsr') }}</label>
        </template>
        <CharsetField v-model="charset" :model :recorded="recordedCharset" @find-out="use('charset')" />
      </div>
    </form>
    <template #actions>
      <button v-if="!overHid" type="button" class="button find" :disabled="!port" @click="use('find')">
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
.device-dialog {
  width: 980px;
}
form {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 6fr) minmax(0, 5fr);
  gap: 20px;
  align-items: start;
}
.fields {
  grid-template-columns: 1fr 1fr;
}
.find {
  margin-right: auto;
}
</style>
