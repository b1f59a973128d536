<script setup lang="ts">
import { PanelBottomClose, PanelBottomOpen } from '@lucide/vue'
import { computed, ref } from 'vue'
import ChecksList from '../solve/ChecksList.vue'
import ProgressPanel from '../solve/ProgressPanel.vue'
import { runSummary } from '../solve/run-summary'
import {
  bottomOpen,
  bottomTab,
  checkWarnings,
  computedAfterPaint,
  findingCount,
  plan,
  preference,
  showBottomTab,
  solveRun,
} from '../store'
import TimelinePanel from '../timeline/TimelinePanel.vue'
import { UiButton, UiGrip, UiTabs, type Option } from '../ui'
import { t } from '../words'

const PANELS = { timeline: TimelinePanel, progress: ProgressPanel, checks: ChecksList }

const height = preference<number>('bottom-height', innerHeight < 900 ? 150 : 220)
const checkCount = computedAfterPaint(() => findingCount.value + checkWarnings.value.length)
const tabs = computed<Option<keyof typeof PANELS>[]>(() => [
  { value: 'timeline', label: t('shell.tab.timeline') },
  { value: 'progress', label: t('shell.tab.progress') },
  { value: 'checks', label: t('shell.tab.checks', { count: checkCount.value }) },
])

/** An empty timeline leaves its room to the map, unless it is asked for. */
const asked = ref(false)
const open = computed({
  get: () => bottomOpen.value && (asked.value || plan.value !== null || bottomTab.value !== 'timeline'),
  set: (wanted) => (bottomOpen.value = asked.value = wanted),
})
</script>

<template>
  <section class="bottom-panel" :aria-label="t('shell.bottomPanel')">
    <UiGrip
      v-if="open"
      v-model="height"
      edge="top"
      :label="t('shell.panelSize', { panel: t('shell.bottomPanel') })"
      :least="110"
      :most="600"
    />
    <div class="head row">
      <UiTabs
        :model-value="bottomTab"
        :label="t('shell.bottomPanel')"
        :options="tabs"
        @update:model-value="showBottomTab"
        @click="open = true"
      />
      <span class="summary grow hint truncate">
        {{ solveRun && (bottomTab !== 'progress' || !open) ? runSummary(solveRun) : '' }}
      </span>
      <UiButton
        class="muted"
        small
        variant="quiet"
        :icon="open ? PanelBottomClose : PanelBottomOpen"
        :label="t(open ? 'shell.foldPanel' : 'shell.unfoldPanel', { panel: t('shell.bottomPanel') })"
        @click="open = !open"
      />
    </div>
    <div
      v-if="open"
      class="content"
      role="tabpanel"
      :aria-label="tabs.find(({ value }) => value === bottomTab)?.label"
      :style="{ height: `${height}px` }"
    >
      <component :is="PANELS[bottomTab]" />
    </div>
  </section>
</template>

<style scoped>
.bottom-panel {
  position: relative;
  border-top: 1px solid var(--border);
}
.head {
  padding-right: var(--space-1);
  box-shadow: inset 0 -1px var(--border);
}
.summary {
  text-align: right;
}
.content {
  display: flex;
  flex-direction: column;
  max-height: 60vh;
  overflow-y: auto;
}
</style>
