<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import { succeeded } from '../../../shared/devices/run'
import { lineLabel, sameLine } from '../../../shared/display/line-settings'
import { msg, type Message } from '../../../shared/support/messages/message'
import { dialectOf } from '../../../shared/models/dialect'
import type { JobOf } from '../../../shared/planner/job'
import { guessesFor, type Guess } from '../../../shared/planner/tools/probe'
import { reasonsOf } from '../../../shared/support/errors'
import AppDialog from '../../components/AppDialog.vue'
import DotDisplay from '../../components/DotDisplay.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { call } from '../../ipc/client'
import { useTask } from '../../ipc/task'
import { useDevice } from '../../stores/device'
import { useNotices } from '../../stores/notices'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import FourCauses from './FourCauses.vue'
import ProbePicture from './ProbePicture.vue'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
const task = useTask()
const { model, set } = editor.dialect
const suspects = [
  ...device.unsureLines,
  device.connection.line,
  ...device.history.flatMap((entry) => entry.possibleLines),
]
const guesses = guessesFor(model, suspects, set.id)

/** -1 before the first try, and past the end when nothing was readable. */
const position = ref(-1)
const faults = shallowRef<readonly Message[]>([])
const guess = computed(() => guesses[position.value])

function probeOf({ commandSet, code }: Guess): JobOf<'probe'> {
  return { kind: 'probe', target: { model: model.id, commandSet }, code }
}

function describe({ line, commandSet }: Guess): string {
  return `${lineLabel(line)} · ${dialectOf({ model: model.id, commandSet }).set.name}`
}

async function tryAt(next: number): Promise<void> {
  if (task.running.value) return
  position.value = next
  const tried = guess.value
  if (!tried) return
  const connection = { ...device.connection, line: tried.line }
  faults.value = await task
    .run((name) => call('device.run', { task: name, connection, job: probeOf(tried) }))
    .then((result) => (succeeded(result) ? [] : result.reasons), reasonsOf)
}

/** Nonsense rules out the line settings, whatever the command set. */
function nextLine(): number {
  const index = guesses.findIndex(
    ({ line }, other) => other > position.value && guess.value && !sameLine(line, guess.value.line),
  )
  return index < 0 ? guesses.length : index
}

async function accept(found: Guess): Promise<void> {
  if (found.commandSet !== set.id) editor.chooseModel(model.id, found.commandSet)
  await device.settleLine(found.line)
  ui.close()
  useNotices().show('success', msg('find.found', { settings: describe(found) }))
}
</script>

<template>
  <AppDialog :title="t('find.title')" @close="ui.close">
    <p v-if="position < 0">{{ t('find.intro', { model: model.name, count: guesses.length }) }}</p>
    <template v-else-if="guess">
      <p class="muted" role="status">
        {{ t('find.trying', { number: position + 1, count: guesses.length, settings: describe(guess) }) }}
      </p>
      <MessageCallout tone="error" :messages="faults" />
      <ProbePicture :job="probeOf(guess)" />
      <template v-if="isVirtual(device.port) && device.virtual">
        <span class="label">{{ t('virtual.on') }}</span>
        <DotDisplay :frame="device.virtual.frame" :label="t('device.virtual')" />
      </template>
    </template>
    <template v-else>
      <h3>{{ t('cause.title') }}</h3>
      <FourCauses />
    </template>

    <template #actions>
      <template v-if="!guess">
        <button v-if="position < 0" type="button" class="button" @click="position = guesses.length">
          {{ t('cause.title') }}
        </button>
        <button type="button" class="button primary" autofocus @click="tryAt(0)">
          {{ t(position < 0 ? 'find.start' : 'find.restart') }}
        </button>
      </template>
      <button
        v-else-if="faults.length > 0"
        type="button"
        class="button primary"
        autofocus
        @click="tryAt(position)"
      >
        {{ t('find.retry') }}
      </button>
      <div v-else class="row" :aria-busy="task.running.value">
        <button type="button" class="button" autofocus @click="tryAt(nextLine())">{{ t('find.no') }}</button>
        <button
          v-if="!model.allSetsLive && model.commandSets.length > 1"
          type="button"
          class="button"
          @click="tryAt(position + 1)"
        >
          {{ t('find.different') }}
        </button>
        <button type="button" class="button primary" @click="accept(guess)">{{ t('find.yes') }}</button>
      </div>
    </template>
  </AppDialog>
</template>
