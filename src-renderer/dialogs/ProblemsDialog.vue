<script setup lang="ts">
import { watchEffect } from 'vue'
import AppDialog from '../components/AppDialog.vue'
import ProblemList from '../components/text/ProblemList.vue'
import { t } from '../i18n'
import { usePlan } from '../stores/plan'
import { useProblemFinder } from '../stores/problem-finder'
import { useUi } from '../stores/ui'

const plan = usePlan()
const finder = useProblemFinder()
const ui = useUi()

watchEffect(() => plan.write.problems.length === 0 && ui.close())
</script>

<template>
  <AppDialog :title="t('fix.title')" wide @close="ui.close">
    <ProblemList :problems="plan.write.problems" @go="finder.goTo" />
  </AppDialog>
</template>
