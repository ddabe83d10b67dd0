<script setup lang="ts">
import DotDisplay from '../components/DotDisplay.vue'
import { t } from '../i18n'
import { usePreview } from '../stores/preview'
import { useUi } from '../stores/ui'

const preview = usePreview()
const ui = useUi()
</script>

<template>
  <figure :class="{ large: ui.screen === 'welcome' }">
    <div class="housing">
      <DotDisplay :frame="preview.current.frame" :label="t('preview.title')" data-testid="preview" />
    </div>
    <figcaption class="muted small truncate">{{ t(preview.current.caption) }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  gap: 6px;
  align-items: center;
  padding: 12px 10px 8px 20px;
  /* Centred over the page below, which keeps room for a scroll bar. */
  flex: none;
  overflow: hidden;
  scrollbar-gutter: stable;
}
figcaption {
  max-width: 100%;
}
/* The other screens need the room for their own work. */
.housing {
  width: min(100%, 76vh);
  padding: 8px;
  border-radius: 14px;
  background: linear-gradient(#39434a, #1c2226);
  box-shadow:
    inset 0 1px 0 rgb(255 255 255 / 0.18),
    0 4px 12px rgb(0 0 0 / 0.25);
}
.large {
  padding-top: 20px;
}
.large .housing {
  width: min(100%, 104vh, 960px);
  padding: 12px;
  border-radius: 18px;
}
</style>
