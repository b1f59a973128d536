<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { computed } from 'vue'
import ChecksList from '../solve/ChecksList.vue'
import ProgressPanel from '../solve/ProgressPanel.vue'
import { runSummary } from '../solve/run-summary'
import { bottomOpen, bottomTab, findingCount, preference, showBottomTab, solveRun } from '../store'
import TimelinePanel from '../timeline/TimelinePanel.vue'
import { UiButton, UiTabs, type Option } from '../ui'

const PANELS = { timeline: TimelinePanel, progress: ProgressPanel, checks: ChecksList }
const HEIGHT = { least: 120, most: 600, step: 24 }

const height = preference<string>('bottom-height', String(innerHeight < 900 ? 190 : 240))
const tabs = computed<Option<keyof typeof PANELS>[]>(() => [
  { value: 'timeline', label: 'Timeline' },
  { value: 'progress', label: 'Progress' },
  { value: 'checks', label: findingCount.value > 0 ? `Checks (${findingCount.value})` : 'Checks' },
])

function resizeBy(pixels: number): void {
  height.value = String(Math.min(HEIGHT.most, Math.max(HEIGHT.least, Number(height.value) + pixels)))
}

const grab = (event: PointerEvent): void => (event.target as Element).setPointerCapture(event.pointerId)

function drag(event: PointerEvent): void {
  const grip = event.target as Element
  if (grip.hasPointerCapture(event.pointerId)) resizeBy(grip.getBoundingClientRect().top + 3 - event.clientY)
}
</script>

<template>
  <section class="bottom-panel" aria-label="Timeline and progress">
    <div
      v-if="bottomOpen"
      class="grip"
      role="separator"
      tabindex="0"
      aria-label="Height of the timeline"
      :aria-valuenow="Number(height)"
      :aria-valuemin="HEIGHT.least"
      :aria-valuemax="HEIGHT.most"
      @pointerdown.prevent="grab"
      @pointermove="drag"
      @keydown.up.prevent="resizeBy(HEIGHT.step)"
      @keydown.down.prevent="resizeBy(-HEIGHT.step)"
    />
    <div class="head row">
      <UiTabs
        :model-value="bottomTab"
        label="Timeline and progress"
        :options="tabs"
        @update:model-value="showBottomTab"
        @click="bottomOpen = true"
      />
      <span class="summary grow hint truncate">
        {{ solveRun && (bottomTab !== 'progress' || !bottomOpen) ? runSummary(solveRun) : '' }}
      </span>
      <UiButton
        variant="quiet"
        :icon="bottomOpen ? ChevronDown : ChevronUp"
        :label="bottomOpen ? 'Hide this panel' : 'Show this panel'"
        @click="bottomOpen = !bottomOpen"
      />
    </div>
    <div v-if="bottomOpen" class="content" role="tabpanel" :aria-label="bottomTab" :style="{ height: `${height}px` }">
      <component :is="PANELS[bottomTab]" />
    </div>
  </section>
</template>

<style scoped>
.bottom-panel {
  position: relative;
  border-top: 1px solid var(--border);
}
.grip {
  position: absolute;
  inset: -3px 0 auto;
  height: 6px;
  cursor: row-resize;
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
