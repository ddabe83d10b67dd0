<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { isHid, isVirtual } from '../../../shared/devices/port'
import { lineLabel } from '../../../shared/display/line-settings'
import { CHECKLIST, type Finding, type FittingModel } from '../../../shared/find/search'
import { findModel } from '../../../shared/models/registry'
import AppDialog from '../../components/AppDialog.vue'
import DotDisplay from '../../components/DotDisplay.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import CodeStep from './CodeStep.vue'
import FoundStep from './FoundStep.vue'
import PortChoice from './PortChoice.vue'
import VirtualScreen from './VirtualScreen.vue'
import { useSearchFlow } from './search-flow'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
const flow = useSearchFlow()
const { stage, sweep } = flow

const ports = ref(isHid(device.port) ? [] : [device.port])
const isModelKnown = ref(false)
const chosen = shallowRef<FittingModel>()
const showsVirtual = computed(
  () => ports.value.some(isVirtual) && !['ports', 'found'].includes(stage.value.kind),
)

watch(stage, (next) => (chosen.value = next.kind === 'found' ? next.finding.models[0] : undefined))

async function use({ port, line }: Finding, { model, commandSet, charset }: FittingModel): Promise<void> {
  const isDefaultSet = commandSet === findModel(model).commandSets[0].id
  const isUnchanged = model === editor.dialect.model.id && commandSet === editor.dialect.set.id
  await device.moveTo(port)
  if (!isUnchanged) editor.chooseModel(model, isDefaultSet ? undefined : commandSet)
  await device.settleLine(line, { charset })
  ui.close()
}
</script>

<template>
  <AppDialog :title="t('find.title')" :wide="stage.kind === 'pictures'" @close="ui.close">
    <MessageCallout tone="error" :messages="sweep.progress.faults" />
    <VirtualScreen v-if="showsVirtual" />

    <template v-if="stage.kind === 'ports'">
      <p>{{ t('find.intro') }}</p>
      <PortChoice v-model="ports" />
      <label class="check">
        <input v-model="isModelKnown" type="checkbox" />
        {{ t('find.onlyModel', { model: editor.dialect.model.name }) }}
      </label>
    </template>
    <template v-else-if="stage.kind === 'code'">
      <p>{{ t('find.watch') }}</p>
      <CodeStep
        :sweep
        :label="t('find.code')"
        :trying="
          t('find.trying', { line: sweep.progress.trying ? lineLabel(sweep.progress.trying.line) : '' })
        "
        :going-round="t('find.goingRound')"
      />
      <details :open="sweep.progress.hasGoneRound">
        <summary>{{ t('find.checklist') }}</summary>
        <ul class="small">
          <li v-for="item in CHECKLIST" :key="item.key">{{ t(item) }}</li>
        </ul>
      </details>
    </template>
    <template v-else-if="stage.kind === 'pictures'">
      <h3 role="status">{{ t(`find.ask.${stage.topic}`) }}</h3>
      <div class="pictures">
        <button
          v-for="(frame, index) in stage.frames"
          :key="index"
          type="button"
          class="button picture"
          @click="flow.pick(index + 1)"
        >
          <DotDisplay :frame :label="t('find.picture', { number: index + 1 })" />
        </button>
      </div>
    </template>
    <FoundStep v-else-if="stage.kind === 'found' && chosen" v-model="chosen" :finding="stage.finding" />
    <p v-else role="status">{{ t('find.sending') }}</p>

    <template #actions>
      <button
        v-if="stage.kind === 'ports'"
        type="button"
        class="button primary"
        :disabled="ports.length === 0"
        autofocus
        @click="flow.start(ports, isModelKnown ? editor.profile.model : undefined)"
      >
        {{ t('find.start') }}
      </button>
      <button v-else type="button" class="button" @click="flow.stop">{{ t('find.restart') }}</button>
      <button v-if="stage.kind === 'code'" type="submit" form="find-code" class="button primary">
        {{ t('find.next') }}
      </button>
      <button v-if="stage.kind === 'pictures'" type="button" class="button" @click="flow.pick(0)">
        {{ t('find.none') }}
      </button>
      <button
        v-if="stage.kind === 'found' && chosen"
        type="button"
        class="button primary"
        autofocus
        @click="use(stage.finding, chosen)"
      >
        {{ t('device.use') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
li {
  margin-top: 6px;
}
.pictures {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
.picture {
  display: block;
  padding: 4px;
}
</style>
