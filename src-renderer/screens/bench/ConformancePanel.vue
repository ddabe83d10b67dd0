<script setup lang="ts">
import { Download, FilePlus, Play, RotateCcw, Square, Zap } from '@lucide/vue'
import { computed } from 'vue'
import { findingsFile, findingsOf, summariseFindings } from '../../../shared/conformance/findings'
import { htmlResults, junitResults, tally, type CheckRun } from '../../../shared/conformance/results'
import { msg } from '../../../shared/support/messages/message'
import IconButton from '../../components/IconButton.vue'
import MessageCallout from '../../components/MessageCallout.vue'
import VirtualList from '../../components/VirtualList.vue'
import { t } from '../../i18n'
import { pickFile, saveFile } from '../../ipc/files'
import { useDevice } from '../../stores/device'
import { useProfile } from '../../stores/profile'
import { useSession } from '../../stores/session'
import CaseCard from './CaseCard.vue'
import VerdictBadge from './VerdictBadge.vue'
import { useConformance } from './conformance-store'

const ROW_HEIGHT = 34
const check = useConformance()
const device = useDevice()
const editor = useProfile()
const session = useSession()

const isBusy = computed(() => check.phase !== 'idle')
const storedCount = computed(() => check.cases.filter(({ stored }) => stored).length)
const needsConfirming = computed(() => check.allowStored && !device.isConfirmed)
const mayRun = computed(() => !isBusy.value && !check.isStale && !needsConfirming.value)
const judged = computed(() => check.judgements.filter((judgement) => judgement !== undefined))
const status = computed(() =>
  check.run
    ? t('check.standing', { ...tally(judged.value), remaining: check.remaining.length })
    : t('check.ready', { count: check.runnable.length }),
)
const outcome = computed(() => check.run && { ...check.run, results: check.results })
const isFinished = computed(() => !isBusy.value && check.remaining.length === 0)

async function addFile(): Promise<void> {
  const file = await pickFile('cases', '.json')
  if (file) await check.addFile(file)
}

const EXPORTS = {
  xml: (run: CheckRun) => junitResults(run, t),
  html: (run: CheckRun) => htmlResults(run, t, document.documentElement.lang),
  json: (run: CheckRun) => findingsFile(run, session.version),
}

async function exportAs(format: keyof typeof EXPORTS): Promise<void> {
  const run = outcome.value
  if (run) await saveFile(`conformance-${run.subject.target.model}.${format}`, EXPORTS[format](run))
}
</script>

<template>
  <section class="conformance stack" :aria-label="t('bench.tool.conformance')">
    <div class="row">
      <button
        v-if="!check.run"
        type="button"
        class="button primary"
        :title="t('check.quickHint')"
        :disabled="!mayRun || check.cases.length === 0"
        @click="check.runQuickly"
      >
        <Zap aria-hidden="true" />{{ t('check.quick') }}
      </button>
      <button
        v-if="!isFinished"
        type="button"
        class="button"
        :class="{ primary: check.run && !isBusy }"
        :disabled="!isBusy && !mayRun"
        @click="isBusy ? check.stop() : check.runCases(check.remaining)"
      >
        <component :is="isBusy ? Square : Play" aria-hidden="true" />
        {{ t(isBusy ? 'check.stop' : check.run ? 'check.continue' : 'check.start') }}
      </button>
      <p class="status small" role="status">{{ status }}</p>
      <template v-if="check.run">
        <button type="button" class="button compact" @click="exportAs('html')">
          <Download aria-hidden="true" />{{ t('check.saveHtml') }}
        </button>
        <button type="button" class="button compact" @click="exportAs('xml')">
          <Download aria-hidden="true" />{{ t('check.saveJunit') }}
        </button>
        <IconButton
          :icon="RotateCcw"
          :label="t('check.afresh')"
          :disabled="isBusy"
          @click="check.startAfresh"
        />
      </template>
      <template v-else>
        <select
          v-if="check.faults.length > 0"
          v-model="check.chosenFault"
          class="input"
          :aria-label="t('check.fault')"
        >
          <option :value="undefined">{{ t('check.fault.none') }}</option>
          <option v-for="fault in check.faults" :key="fault" :value="fault">
            {{ t('check.fault.choice', { fault: msg(`check.fault.${fault}`) }) }}
          </option>
        </select>
        <IconButton :icon="FilePlus" :label="t('cases.add')" @click="addFile" />
      </template>
    </div>
    <div v-if="storedCount > 0 && !isBusy" class="stack tight">
      <label class="check small">
        <input v-model="check.allowStored" type="checkbox" />
        {{ t('check.allowStored', { count: storedCount }) }}
      </label>
      <label v-if="check.allowStored && needsConfirming" class="check small">
        <input type="checkbox" @change="device.remember({ confirmedModel: editor.profile.model })" />
        {{ t('write.confirmModel', { port: device.port, model: editor.dialect.model.name }) }}
      </label>
    </div>
    <MessageCallout
      v-if="outcome && !isBusy"
      :messages="[summariseFindings(findingsOf(outcome)), ...(isFinished ? [msg('check.reportHint')] : [])]"
    >
      <template #actions>
        <button type="button" class="button compact" @click="exportAs('json')">
          <Download aria-hidden="true" />{{ t('check.saveReport') }}
        </button>
      </template>
    </MessageCallout>
    <MessageCallout tone="error" :messages="check.problems" />
    <MessageCallout v-if="check.isStale" tone="warning" :messages="[msg('check.stale')]" />

    <div v-if="check.cases.length > 0" class="cases">
      <VirtualList
        v-slot="{ item, index }"
        class="list"
        :label="t('check.cases')"
        :items="check.cases"
        :row-height="ROW_HEIGHT"
        selectable
        :selected="check.current"
        @update:selected="isBusy || (check.current = $event ?? 0)"
      >
        <div class="case small">
          <span class="truncate">{{ t(item.title) }}</span>
          <VerdictBadge v-if="check.judgements[index]" :verdict="check.judgements[index].verdict" />
          <span v-else-if="item.stored" class="badge warning">{{ t('check.stored') }}</span>
        </div>
      </VirtualList>
      <CaseCard :may-run />
    </div>
  </section>
</template>

<style scoped>
.conformance {
  gap: 8px;
}
.status {
  flex: 1 1 60px;
}
select {
  width: auto;
}
.cases {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
  flex: 1;
  gap: 14px;
}
.list {
  contain: size;
  min-height: 220px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.case {
  display: flex;
  gap: 8px;
  justify-content: space-between;
  padding: 0 10px;
}
</style>
