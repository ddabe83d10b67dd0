<script setup lang="ts">
import { computed, ref } from 'vue'
import { findModel } from '../../../shared/models/registry'
import { draftJob } from '../../../shared/planner/plan-job'
import { harmlessWays, isAboutPosText } from '../../../shared/planner/pos-text/harmless-ways'
import { unique } from '../../../shared/support/collections'
import { msg } from '../../../shared/support/messages/message'
import AppDialog from '../../components/AppDialog.vue'
import HarmlessWays from '../../dialogs/write/HarmlessWays.vue'
import { t } from '../../i18n'
import { useRollout, type Question } from './rollout-store'

/** Enough to judge by: the whole sheet is checked again once a way is chosen. */
const ROWS_TRIED = 200
const MOST_WARNINGS = 4

const { question } = defineProps<{ question: Question }>()
const rollout = useRollout()
const confirmed = ref(!question.asksModel)
const accepted = ref(question.harmful.length === 0)

const tried = question.harmful.slice(0, ROWS_TRIED)
const ways = computed(() =>
  harmlessWays(rollout.profile, (profile) =>
    tried.map(({ values, charset }) =>
      draftJob(
        { kind: 'store', profile, values },
        { charset: charset && { value: charset, source: 'declared' } },
      ),
    ),
  ),
)
const warnings = computed(() =>
  unique(tried.flatMap(({ notes }) => notes.filter(isAboutPosText).map((note) => t(note)))).slice(
    0,
    MOST_WARNINGS,
  ),
)
</script>

<template>
  <AppDialog :title="t('rollout.confirmTitle')" :wide="tried.length > 0" @close="question.answer(false)">
    <template v-if="tried.length > 0">
      <HarmlessWays
        :title="msg('harm.rows', { count: question.harmful.length })"
        :ways
        @chosen="question.answer(false)"
      >
        <p v-if="tried.some(({ charset }) => !charset)">{{ t('harm.declareInSheet') }}</p>
      </HarmlessWays>
      <p v-for="warning in warnings" :key="warning" class="small">{{ warning }}</p>
      <label class="check"><input v-model="accepted" type="checkbox" />{{ t('harm.accept') }}</label>
    </template>
    <template v-if="question.asksModel">
      <p>{{ t('rollout.confirmWhy') }}</p>
      <label class="check">
        <input v-model="confirmed" type="checkbox" autofocus />
        {{ t('rollout.confirmModel', { model: findModel(rollout.profile.model).name }) }}
      </label>
    </template>
    <template #actions>
      <button type="button" class="button" @click="question.answer(false)">{{ t('common.cancel') }}</button>
      <button
        type="button"
        class="button primary"
        :disabled="!confirmed || !accepted"
        @click="question.answer(true)"
      >
        {{ t('write.start') }}
      </button>
    </template>
  </AppDialog>
</template>
