<script setup lang="ts">
import { computed } from 'vue'
import { describeRun, succeeded, type RunResult } from '../../../shared/devices/run'
import { possibleLinesLabel } from '../../../shared/display/line-settings'
import { msg } from '../../../shared/support/messages/message'
import { withoutRepeats } from '../../../shared/planner/summary'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'

const props = defineProps<{ result: RunResult }>()
const tone = computed(() =>
  succeeded(props.result) ? 'success' : props.result.status === 'failed' ? 'error' : 'warning',
)
const lines = computed(() => props.result.possibleLines)
</script>

<template>
  <MessageCallout :tone :messages="[describeRun(result), ...result.reasons]" />
  <MessageCallout v-if="result.notRecorded" tone="warning" :messages="[result.notRecorded]" />
  <template v-if="!succeeded(result) && (result.stepsDone > 0 || lines.length > 1)">
    <MessageCallout
      :messages="[
        msg(lines.length > 1 ? 'run.lineUnsure' : 'write.lineIs', { lines: possibleLinesLabel(lines) }),
      ]"
    />
    <h3>{{ t('write.done') }}</h3>
    <ul>
      <li v-for="(label, index) in withoutRepeats(result.done, (done) => done)" :key="index">
        {{ t(label) }}
      </li>
    </ul>
  </template>
</template>
