<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { succeeded } from '../../../shared/devices/run'
import { lineLabel } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import { anyStored, changesPosText, warningsAbout } from '../../../shared/planner/plan'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { t } from '../../i18n'
import { portName, useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import { useWriter, type Review } from '../../stores/writer'
import LineCheck from './LineCheck.vue'
import SwitchProgress from '../usb/SwitchProgress.vue'
import ManualSteps from './ManualSteps.vue'
import ReviewStep from './ReviewStep.vue'
import RunOutcome from './RunOutcome.vue'
import { useWriteFlow } from './write-flow'

const props = defineProps<{ review: Review }>()
const device = useDevice()
const editor = useProfile()
const writer = useWriter()
const ui = useUi()
const flow = useWriteFlow(props.review)
const { phase, plan, ways, result, refusal, hidPartOnly, lineCheck } = flow
const { route, notes: usbNotes, phase: usbPhase } = flow.usb
const switchTo = computed(() => route.value?.switchTo)
const confirmed = ref(false)
const accepted = ref(false)
// The tick is for the change that the user saw, not for a later one.
watch(
  () => JSON.stringify(warningsAbout(plan.value, 'pos-text')),
  () => (accepted.value = false),
)

const title = computed(() =>
  t(props.review.job.kind === 'show' ? 'write.showTitle' : 'write.title', {
    name: portName(device.info ?? { port: device.port }),
  }),
)
const needsConfirming = computed(() => !device.isConfirmed && anyStored(plan.value.steps))
const needsCdc = computed(() => plan.value.problems.some((problem) => problem.needsCdc))
const mayStart = computed(
  () =>
    plan.value.problems.length === 0 &&
    (plan.value.steps.length > 0 || switchTo.value !== undefined) &&
    (confirmed.value || !needsConfirming.value) &&
    (accepted.value || !changesPosText(plan.value)),
)

async function start(): Promise<void> {
  if (needsConfirming.value) await device.remember({ confirmedModel: editor.profile.model })
  await flow.start()
}

function leaveFor(name: 'find' | 'device'): void {
  props.review.finish(result.value)
  ui.open({ name })
}
</script>

<template>
  <AppDialog
    :title
    :wide="phase === 'review' && (plan.posText.length > 0 || changesPosText(plan))"
    :locked="phase === 'running'"
    @close="flow.close"
  >
    <template v-if="phase === 'review'">
      <MessageCallout :messages="usbNotes" />
      <ReviewStep v-model:confirmed="confirmed" v-model:accepted="accepted" :plan :ways :needs-confirming />
    </template>
    <div v-else-if="usbPhase" class="stack" role="status">
      <SwitchProgress :progress="usbPhase" />
    </div>
    <ProgressBar v-else-if="phase === 'running'" :progress="writer.progress" />
    <template v-else-if="phase === 'readable'">
      <p>{{ t('write.followed', { line: lineLabel(device.connection.line) }) }}</p>
      <LineCheck :job="lineCheck" />
      <MessageCallout tone="warning" :messages="[msg('warn.matchPos')]" />
    </template>
    <template v-else>
      <MessageCallout tone="error" :messages="refusal" />
      <RunOutcome v-if="result" :result />
      <ManualSteps v-if="result && succeeded(result)" :steps="plan.manual" />
    </template>

    <template #actions>
      <template v-if="phase === 'review'">
        <button type="button" class="button" @click="flow.close">{{ t('common.cancel') }}</button>
        <template v-if="needsCdc">
          <button
            v-if="review.job.kind === 'store' && !hidPartOnly"
            type="button"
            class="button"
            @click="hidPartOnly = true"
          >
            {{ t('write.hidPart') }}
          </button>
          <button type="button" class="button primary" autofocus @click="ui.open({ name: 'usb' })">
            {{ t('usb.switchTo', { mode: 'CDC' }) }}
          </button>
        </template>
        <button v-else type="button" class="button primary" :disabled="!mayStart" autofocus @click="start">
          {{ t(review.job.kind === 'show' ? 'command.show' : 'write.start') }}
        </button>
      </template>
      <button v-else-if="phase === 'running'" type="button" class="button" autofocus @click="writer.cancel">
        {{ t('write.stop') }}
      </button>
      <template v-else-if="phase === 'readable'">
        <button type="button" class="button" @click="leaveFor('find')">{{ t('write.unreadable') }}</button>
        <button type="button" class="button primary" autofocus @click="flow.confirmReadable">
          {{ t('write.readable') }}
        </button>
      </template>
      <template v-else-if="result && succeeded(result)">
        <button v-if="writer.mayHaveMissed(result)" type="button" class="button" @click="leaveFor('find')">
          {{ t('find.nothingShown') }}
        </button>
        <button type="button" class="button primary" autofocus @click="flow.close">
          {{ t('common.done') }}
        </button>
      </template>
      <template v-else>
        <button type="button" class="button" @click="leaveFor('device')">
          {{ t('command.chooseDevice') }}
        </button>
        <button
          v-if="result && result.possibleLines.length > 1"
          type="button"
          class="button primary"
          autofocus
          @click="leaveFor('find')"
        >
          {{ t('find.title') }}
        </button>
        <button v-else type="button" class="button primary" autofocus @click="start">
          {{ t('write.again') }}
        </button>
      </template>
    </template>
  </AppDialog>
</template>
