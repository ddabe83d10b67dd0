<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { MappedCode } from '../../../shared/characters/code-map'
import { fitToDisplay, moveGlyph, withDeletion } from '../../../shared/characters/profile-glyphs'
import { msg } from '../../../shared/support/messages/message'
import { problemsOfKind } from '../../../shared/planner/plan'
import MessageCallout from '../../components/MessageCallout.vue'
import ProblemList from '../../components/text/ProblemList.vue'
import { t } from '../../i18n'
import { usePlan } from '../../stores/plan'
import { whenSought } from '../../stores/problem-finder'
import { useProfile } from '../../stores/profile'
import { codeName } from './code-words'
import { useWorkshop } from './workshop'

const editor = useProfile()
const plan = usePlan()
const workshop = useWorkshop()

const misfits = computed(() => problemsOfKind(plan.content, 'glyph-misfit'))
const problems = computed(() => [
  ...problemsOfKind(plan.content, 'glyph', 'out-of-codes', 'needs-user-set'),
  ...plan.content.problems.filter(({ feature }) => feature === 'deleteGlyphs'),
])
const clashes = computed(() => workshop.codes.filter((entry) => entry.clashes))
const misfitCallout = useTemplateRef('misfitCallout')
whenSought(
  () => misfits.value,
  () => misfitCallout.value?.$el,
)

function uncover({ code, state }: MappedCode): void {
  const index = workshop.glyphs.findIndex((glyph) => glyph.code === code)
  const profile =
    state === 'defined' ? moveGlyph(editor.profile, index, workshop.free[0] ?? code) : editor.profile
  editor.replace(withDeletion(profile, code, editor.can.deletesGlyphs && workshop.isStored(code)))
}
</script>

<template>
  <MessageCallout
    v-if="misfits.length > 0"
    ref="misfitCallout"
    tone="error"
    :messages="[msg('characters.misfit', { model: editor.dialect.model.name })]"
  >
    <template #actions>
      <button type="button" class="button compact" @click="editor.replace(fitToDisplay(workshop.work))">
        {{ t('characters.fit') }}
      </button>
    </template>
  </MessageCallout>
  <ProblemList :problems />
  <MessageCallout
    v-for="clash in clashes"
    :key="clash.code"
    tone="warning"
    :messages="[msg('characters.hides', { char: clash.builtIn ?? '', code: codeName(clash.code) })]"
  >
    <template v-if="clash.state === 'defined' ? workshop.free.length > 0 : editor.can.deletesGlyphs" #actions>
      <button type="button" class="button compact" @click="uncover(clash)">
        {{ t(clash.state === 'defined' ? 'characters.moveAway' : 'remove.fromDisplay') }}
      </button>
    </template>
  </MessageCallout>
</template>
