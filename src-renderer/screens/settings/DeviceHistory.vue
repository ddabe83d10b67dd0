<script setup lang="ts">
import type { HistoryEntry } from '../../../shared/devices/schemas'
import { possibleLinesLabel, lineLabel } from '../../../shared/display/line-settings'
import AppCard from '../../components/AppCard.vue'
import { t } from '../../i18n'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { useProfileFiles } from '../../stores/profile-files'
import { useWriter } from '../../stores/writer'

const TONES = {
  sent: 'success',
  verified: 'success',
  failed: 'error',
  cancelled: 'warning',
  interrupted: 'warning',
}

const device = useDevice()
const editor = useProfile()
const files = useProfileFiles()

function when({ at }: HistoryEntry): string {
  return new Date(at).toLocaleString(document.documentElement.lang, {
    dateStyle: 'medium',
    timeStyle: 'short',
  })
}

function what({ profile, kind }: HistoryEntry): string {
  return (profile?.welcome ?? profile?.screen)?.filter(Boolean).join(' / ') || t('history.kind', { kind })
}

function lines({ line, possibleLines }: HistoryEntry): string {
  const after = possibleLinesLabel(possibleLines)
  return after === lineLabel(line) ? after : `${lineLabel(line)} → ${after}`
}

/** It is opened first, so that the preview shows what is about to be written. */
async function writeAgain({ profile, values }: HistoryEntry): Promise<void> {
  if (!profile || !(await files.mayReplace())) return
  editor.load(profile, undefined, values)
  await useWriter().request(usePlan().jobFor('store'))
}
</script>

<template>
  <AppCard
    :title="t('history.title')"
    :hint="t(device.history.length > 0 ? 'history.hint' : 'history.empty')"
  >
    <table v-if="device.history.length > 0" class="table small">
      <thead>
        <tr>
          <th>{{ t('history.when') }}</th>
          <th>{{ t('history.what') }}</th>
          <th>{{ t('history.line') }}</th>
          <th colspan="2">{{ t('history.result') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="entry in device.history" :key="entry.id">
          <td>{{ when(entry) }}</td>
          <td>{{ what(entry) }}</td>
          <td>{{ lines(entry) }}</td>
          <td :title="entry.done.join('\n')">
            <span class="badge" :class="TONES[entry.status]">{{ t(`status.${entry.status}`) }}</span>
            <span v-if="entry.stepsDone < entry.steps" class="muted steps">{{
              t('history.steps', { done: entry.stepsDone, steps: entry.steps })
            }}</span>
          </td>
          <td class="action">
            <button v-if="entry.profile" type="button" class="button compact" @click="writeAgain(entry)">
              {{ t('write.again') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="device.hasEarlierHistory">
      <button type="button" class="button" @click="device.loadEarlierHistory">{{ t('history.more') }}</button>
    </div>
  </AppCard>
</template>

<style scoped>
.steps {
  margin-left: 6px;
}
.table .action {
  padding-right: 0;
  text-align: right;
  white-space: nowrap;
}
</style>
