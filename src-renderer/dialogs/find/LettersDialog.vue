<script setup lang="ts">
import { computed, ref } from 'vue'
import { isVirtual } from '../../../shared/devices/port'
import { afterAnswer, pagesWith, type FoundLetters } from '../../../shared/find/letters/answer'
import { neededPageCommand, whatWillBeSent } from '../../../shared/find/letters/round'
import { wordToTry } from '../../../shared/find/letters/spellings'
import { adviseWithoutLetters, canDraw, pagesWithout } from '../../../shared/find/letters/without'
import { fillPlaceholders } from '../../../shared/display/text/placeholders'
import { charactersInDoubt } from '../../../shared/planner/text/doubts'
import { withOwnPages } from '../../../shared/profile/own-pages'
import { textsOf, type MissingRule, type Profile } from '../../../shared/profile/profile'
import { reasonsOf } from '../../../shared/support/errors'
import { msg, type Message } from '../../../shared/support/messages/message'
import AppDialog from '../../components/AppDialog.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useUi } from '../../stores/ui'
import { useWriter } from '../../stores/writer'
import CodeStep from './CodeStep.vue'
import VirtualScreen from './VirtualScreen.vue'
import WordStep from './WordStep.vue'
import { useLettersFlow } from './letters-flow'

const device = useDevice()
const editor = useProfile()
const ui = useUi()
const flow = useLettersFlow()
const { stage, sweep } = flow

function firstWord(): string {
  const given = ui.dialog?.name === 'letters' && ui.dialog.word
  if (given) return wordToTry([given]) || given
  const texts = textsOf(editor.profile).map((line) => fillPlaceholders(line, editor.values).text)
  return wordToTry(texts, charactersInDoubt(usePlan().content))
}

const word = ref(firstWord())

const verdict = computed((): { willSend?: Message; problems: readonly Message[] } => {
  if (device.channel === 'hid') return { problems: [msg('letters.needsSerial')] }
  try {
    neededPageCommand(editor.dialect)
    return {
      willSend: word.value.trim() ? whatWillBeSent(editor.dialect, word.value) : undefined,
      problems: [],
    }
  } catch (error) {
    return { problems: reasonsOf(error) }
  }
})

function finishWith(profile: Profile): void {
  editor.replace(profile)
  // A write that waits behind this dialog still has the profile as it was.
  useWriter().review?.finish(undefined)
  ui.close()
}

function addToProfile(found: FoundLetters): void {
  finishWith(withOwnPages(editor.profile, pagesWith(editor.profile.quirks?.pages, found, word.value)))
}

function doWithout(missing: MissingRule): void {
  finishWith({ ...withOwnPages(editor.profile, pagesWithout(device.dialect, word.value)), missing })
}
</script>

<template>
  <AppDialog :title="t('letters.title')" @close="ui.close">
    <MessageCallout tone="error" :messages="sweep.progress.faults" />
    <WordStep
      v-if="stage.kind === 'word'"
      v-model="word"
      v-bind="verdict"
      @start="verdict.willSend && flow.start(word)"
    />
    <MessageCallout
      v-else-if="stage.kind === 'warning'"
      tone="warning"
      role="alert"
      :messages="[stage.warning]"
    />
    <template v-else-if="stage.kind === 'code'">
      <VirtualScreen v-if="isVirtual(device.port)" />
      <p>{{ t('letters.watch', { word }) }}</p>
      <CodeStep
        :sweep
        :label="t('letters.code')"
        :trying="stage.notes.map((note) => t(note)).join(' ')"
        :going-round="t('letters.goingRound')"
      />
    </template>
    <template v-else-if="stage.kind === 'found'">
      <MessageCallout tone="success" role="status" :messages="stage.finding.advice" />
      <p v-for="note in afterAnswer(stage.finding)" :key="note.key">{{ t(note) }}</p>
      <p>{{ t(stage.finding.entry ? 'letters.offer' : 'letters.asExpected') }}</p>
    </template>
    <template v-else-if="stage.kind === 'never'">
      <p v-for="advice in adviseWithoutLetters(editor.dialect)" :key="advice.key">{{ t(advice) }}</p>
      <MessageCallout tone="warning" role="status" :messages="[msg('letters.restart')]" />
    </template>
    <p v-else role="status">{{ t('write.connecting') }}</p>

    <template #actions>
      <button
        v-if="stage.kind === 'word'"
        type="submit"
        form="letters-word"
        class="button primary"
        :disabled="!verdict.willSend"
      >
        {{ t('find.start') }}
      </button>
      <template v-else-if="stage.kind === 'warning'">
        <button type="button" class="button" autofocus @click="ui.open({ name: 'find' })">
          {{ t('find.title') }}
        </button>
        <button type="button" class="button primary" @click="flow.goOn(stage.notes)">
          {{ t('letters.lineIsRight') }}
        </button>
      </template>
      <template v-else-if="stage.kind === 'code'">
        <button type="button" class="button" @click="flow.stop('word')">{{ t('find.restart') }}</button>
        <button type="button" class="button" @click="flow.stop('never')">
          {{ t('letters.nothingReadable') }}
        </button>
        <button type="submit" form="find-code" class="button primary">{{ t('find.next') }}</button>
      </template>
      <template v-else-if="stage.kind === 'found'">
        <button type="button" class="button" :autofocus="!stage.finding.entry" @click="ui.close">
          {{ t('common.done') }}
        </button>
        <button
          v-if="stage.finding.entry"
          type="button"
          class="button primary"
          autofocus
          @click="addToProfile(stage.finding)"
        >
          {{ t('letters.addToProfile') }}
        </button>
      </template>
      <template v-else-if="stage.kind === 'never'">
        <button type="button" class="button" @click="ui.open({ name: 'find' })">{{ t('find.title') }}</button>
        <button v-if="canDraw(editor.dialect)" type="button" class="button" @click="doWithout('draw')">
          {{ t('letters.draw') }}
        </button>
        <button type="button" class="button primary" autofocus @click="doWithout('replace')">
          {{ t('letters.replace') }}
        </button>
      </template>
      <button v-else type="button" class="button" autofocus @click="ui.close">
        {{ t('common.cancel') }}
      </button>
    </template>
  </AppDialog>
</template>
