<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { messageKeyOf } from '../../../shared/profile/edits'
import { problemsOfKind, warningsAbout } from '../../../shared/planner/plan'
import AppCard from '../../components/AppCard.vue'
import LackingFeature from '../../components/LackingFeature.vue'
import PlanNotes from '../../components/PlanNotes.vue'
import AlignmentControl from '../../components/text/AlignmentControl.vue'
import PlaceholderValues from '../../components/text/PlaceholderValues.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import ScreenEditor from '../../components/text/ScreenEditor.vue'
import { t } from '../../i18n'
import { useMirror } from '../../stores/mirror'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'
import { sampleLines } from '../../stores/sample-text'
import { steady } from '../../stores/steady'
import MessageOptions from './MessageOptions.vue'

const editor = useProfile()
const mirror = useMirror()
const plan = usePlan()
const lines = useTemplateRef('lines')

const section = computed(() => messageKeyOf(editor.profile))
const place = computed(() => ({ section: section.value }))
const hasBothTexts = computed(() => Boolean(editor.profile.welcome && editor.profile.screen))
const textProblems = steady(() => problemsOfKind(plan.content, 'out-of-codes', 'needs-user-set'))

/** Text that is refused has its errors, and needs no warnings beside them. */
const textNotes = steady(() =>
  plan.content.problems.some(({ place }) => place) || textProblems.value.length > 0
    ? []
    : [
        ...warningsAbout(plan.content, 'text', 'charset', 'letters'),
        // Mirroring has no review, so what it does to the POS program’s text is said here.
        ...(mirror.enabled && mirror.drafted
          ? warningsAbout(mirror.drafted, 'unknown-set', 'pos-text-until-off', 'glyphs')
          : []),
        ...plan.content.manual.filter(({ switches }) => switches?.charset).map(({ message }) => message),
      ],
)

// Typing replaces the text at once, but someone going through the screens by keyboard keeps their place.
onMounted(() => void (document.activeElement === document.body && lines.value?.select()))
</script>

<template>
  <div class="welcome stack">
    <AppCard
      :title="t(section === 'welcome' ? 'welcome.title' : 'welcome.temporaryTitle')"
      :hint="t(section === 'welcome' ? 'welcome.hint' : 'welcome.temporaryHint')"
    >
      <template #aside><AlignmentControl class="alignment" /></template>
      <LackingFeature v-if="editor.can.welcome === 'none'" feature="welcome" />
      <ScreenEditor
        ref="lines"
        :lines="editor.profile[section]"
        :place
        :placeholders="editor.offersSample ? sampleLines() : undefined"
        @change="editor.edit({ [section]: $event }, 'message')"
      />
      <ProblemList :problems="textProblems" />
      <PlanNotes :messages="textNotes" />
      <MessageOptions :section />
    </AppCard>
    <!-- Only a profile that was written elsewhere has both texts. -->
    <AppCard v-if="hasBothTexts" :title="t('welcome.alsoShown')">
      <template #aside>
        <button type="button" class="button compact" @click="editor.edit({ screen: undefined })">
          {{ t('fix.remove') }}
        </button>
      </template>
      <ScreenEditor
        :lines="editor.profile.screen"
        :place="{ section: 'screen' }"
        @change="editor.edit({ screen: $event }, 'screen')"
      />
    </AppCard>
    <PlaceholderValues />
  </div>
</template>

<style scoped>
.welcome {
  width: 100%;
  max-width: min(104vh, 960px);
  margin: 0 auto;
}
.alignment {
  margin-bottom: -16px;
}
</style>
