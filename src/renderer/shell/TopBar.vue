<script setup lang="ts">
import { Keyboard, Moon, Redo2, Sun, Undo2 } from '@lucide/vue'
import SolveBar from '../solve/SolveBar.vue'
import { hasProject, isDark, redo, redoLabel, runCommand, theme, undo, undoLabel } from '../store'
import { UiButton } from '../ui'
import logo from '../ui/logo.svg'
import { topBarEnd, topBarStart } from './slots'
</script>

<template>
  <header class="top-bar row">
    <img :src="logo" alt="" width="24" height="24" />
    <component :is="item" v-for="(item, index) in topBarStart" :key="index" />
    <div v-if="hasProject || redoLabel" class="history">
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
    <div class="grow" />
    <template v-if="hasProject">
      <SolveBar />
      <div class="grow" />
      <component :is="item" v-for="(item, index) in topBarEnd" :key="index" />
    </template>
    <UiButton variant="quiet" :icon="Keyboard" label="Keyboard shortcuts" @click="runCommand('shortcuts')" />
    <UiButton
      variant="quiet"
      :icon="isDark ? Sun : Moon"
      :label="isDark ? 'Switch to light' : 'Switch to dark'"
      @click="theme = isDark ? 'light' : 'dark'"
    />
  </header>
</template>

<style scoped>
.top-bar {
  height: 44px;
  padding: 0 var(--space-2) 0 var(--space-3);
  border-bottom: 1px solid var(--border);
}
.history {
  display: flex;
}
</style>
