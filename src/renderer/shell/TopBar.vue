<script setup lang="ts">
import { Keyboard, Moon, Redo2, Sun, Undo2 } from '@lucide/vue'
import SolveBar from '../solve/SolveBar.vue'
import { hasProject, isDark, redo, redoLabel, runCommand, theme, undo, undoLabel } from '../store'
import { UiButton } from '../ui'
import logo from '../ui/logo.svg'
import { topBarEnd, topBarStart } from './slots'
</script>

<template>
  <header class="top-bar">
    <div class="row">
      <img :src="logo" alt="" width="24" height="24" />
      <component :is="item" v-for="(item, index) in topBarStart" :key="index" />
      <div v-if="hasProject || redoLabel" class="pair">
        <UiButton
          variant="quiet"
          :icon="Undo2"
          :label="undoLabel ? `Undo: ${undoLabel}` : 'Undo'"
          :disabled="!undoLabel"
          @click="undo"
        />
        <UiButton
          variant="quiet"
          :icon="Redo2"
          :label="redoLabel ? `Redo: ${redoLabel}` : 'Redo'"
          :disabled="!redoLabel"
          @click="redo"
        />
      </div>
    </div>
    <SolveBar v-if="hasProject" />
    <div class="end row">
      <template v-if="hasProject">
        <component :is="item" v-for="(item, index) in topBarEnd" :key="index" />
      </template>
      <div class="pair">
        <UiButton variant="quiet" :icon="Keyboard" label="Keyboard shortcuts" @click="runCommand('shortcuts')" />
        <UiButton
          variant="quiet"
          :icon="isDark ? Sun : Moon"
          :label="isDark ? 'Switch to light' : 'Switch to dark'"
          @click="theme = isDark ? 'light' : 'dark'"
        />
      </div>
    </div>
  </header>
</template>

<style scoped>
/* Equal sides keep Solve in one place, whatever appears beside it. */
.top-bar {
  display: grid;
  grid-template-columns: minmax(260px, 1fr) auto minmax(min-content, 1fr);
  gap: var(--space-3);
  height: 44px;
  padding: 0 var(--space-2) 0 var(--space-3);
  border-bottom: 1px solid var(--border);
}
.end {
  grid-column: 3;
  justify-content: flex-end;
}
.pair {
  display: flex;
}
</style>
